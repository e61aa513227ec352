#include "scene/load/asset_finder.h"

#include <algorithm>

#include "base/text.h"

namespace scene {
namespace {

using vfs::Path;

bool isTorqueName(std::string_view name) { return name.starts_with("~/") || name.starts_with("./"); }

bool isFromTorqueRoot(std::string_view name) {
    const std::string lower = base::lowerCase(name);
    return lower.starts_with("add-ons/") || lower.find("data/") != std::string::npos;
}

Path torquePath(std::string_view name, const Path& from) {
    if (name.starts_with("~/")) return Path(from.str().substr(0, from.str().find('/'))) / name.substr(2);
    return name.starts_with("./") ? from / name.substr(2) : Path(name);
}

/// `~/` in a mod that was mounted as a game, without its own name.
Path fromRoot(std::string_view name) { return Path(name.substr(name.starts_with("~/") ? 2 : 0)); }

std::string wantedAs(std::string_view name, std::string_view kind, const Path& from) {
    if (isTorqueName(name) || isFromTorqueRoot(name)) return torquePath(name, from).str();
    std::string wanted = std::string(kind) + '/' + base::toUtf8(name);
    std::ranges::replace(wanted, '\\', '/');
    return wanted;
}

/// The same file name in `folder` and each folder above it, short of the root.
void addUpward(std::vector<Path>& candidates, Path folder, std::string_view name) {
    const Path whole(name);
    for (; !folder.empty(); folder = folder.parent()) candidates.push_back(folder / whole.fileName());
}

}  // namespace

Lookup AssetFinder::file(std::string_view name, std::string_view kind, const Path& from) const {
    name = base::trimmed(name);
    for (const Path& path : {torquePath(name, from), fromRoot(name), Path(kind) / name}) {
        if (const vfs::File* found = tree_.find(path)) return {found, path, found->label()};
    }
    return {.wanted = wantedAs(name, kind, from)};
}

Lookup AssetFinder::texture(std::string_view name, const Path& from) const {
    name = base::trimmed(name);
    const Path torque = torquePath(name, from);
    std::vector<Path> candidates{torque, fromRoot(name), Path("textures") / name};
    addUpward(candidates, torque.parent().parent(), name);
    return firstPicture(candidates, wantedAs(name, "textures", from));
}

Lookup AssetFinder::textureOf(std::string_view name, const Path& owner) const {
    std::vector<Path> candidates{Path("textures") / name, Path("textures/skins") / Path(name).fileName()};
    addUpward(candidates, owner.parent(), name);
    const bool torque = isFromTorqueRoot(owner.str());
    return firstPicture(candidates,
                        torque ? (owner.parent() / Path(name).fileName()).str() : wantedAs(name, "textures", {}));
}

Lookup AssetFinder::terrainMaterial(std::string_view name, const Path& terrain) const {
    constexpr std::string_view prefix = "terrain.";
    const std::string_view bare = base::lowerCase(name).starts_with(prefix) ? name.substr(prefix.size()) : name;
    std::vector<Path> candidates{Path(name), terrain.parent() / name, Path("textures/terrain") / bare};
    addUpward(candidates, Path(name).parent().parent(), name);
    const bool torque = name.find('/') != std::string_view::npos;
    return firstPicture(candidates, torque ? base::toUtf8(name) : wantedAs(bare, "textures/terrain", {}));
}

Lookup AssetFinder::firstPicture(const std::vector<Path>& candidates, std::string wanted) const {
    for (const Path& candidate : candidates) {
        for (const char* ending : {"", ".jpg", ".png", ".gif", ".bmp", ".bm8"}) {
            const Path path(candidate.str() + ending);
            if (const vfs::File* found = tree_.find(path)) return {found, path, std::move(wanted)};
        }
    }
    return {.wanted = std::move(wanted)};
}

}  // namespace scene
