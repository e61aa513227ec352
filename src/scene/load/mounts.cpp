#include "scene/load/mounts.h"

#include <algorithm>
#include <optional>
#include <set>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "formats/script/lexer.h"
#include "formats/script/text.h"
#include "scene/load/folders.h"
#include "vfs/virtual_store.h"

namespace fs = std::filesystem;

namespace scene {
namespace {

bool isTorqueZip(const fs::path& path) { return base::endsWithNoCase(nameOf(path), ".zip"); }

fs::path absoluteFolder(const fs::path& folder) { return base::fullPath(folder / ".").parent_path(); }

bool isTorqueMod(const fs::path& folder) { return subfolder(folder, "data") && !subfolder(folder, "missions"); }

std::string_view firstPart(std::string_view path) { return path.substr(0, path.find('/')); }

std::string_view afterFirstPart(std::string_view path) {
    return path.substr(std::min(firstPart(path).size() + 1, path.size()));
}

/// The paths among a mission's strings, in lower case and cut to three folders. They tell where its mod begins.
std::set<std::string> pathsNamedIn(const vfs::File& mission) {
    constexpr size_t maxPaths = 256;
    std::set<std::string> paths;
    try {
        const std::string bytes = mission.read();
        const formats::ScriptText script(bytes, "");
        for (formats::Lexer lexer(script.text()); !lexer.atEnd() && paths.size() < maxPaths; lexer.advance()) {
            const std::string_view token = lexer.token().text;
            if (lexer.token().kind != formats::TokenKind::String || token.find('/') == std::string_view::npos) continue;
            const std::string path = base::lowerCase(base::toUtf8(base::trimmed(token.substr(1, token.size() - 2))));
            const std::string_view rest = afterFirstPart(afterFirstPart(afterFirstPart(path)));
            paths.insert(path.substr(0, path.size() - rest.size()));
        }
    } catch (const base::InputError&) {
        return {};  // Whoever opens the mission tells of it.
    }
    return paths;
}

/// Whether the first two parts of `path` lie in `folder`, where a zip counts as the folder that it stands for.
bool holds(const fs::path& folder, std::string_view path, int parts = 2) {
    const std::string name(firstPart(path));
    return std::ranges::any_of(entriesOf(folder), [&](const fs::path& entry) {
        if (isNamed(entry, name + ".zip")) return true;
        return isNamed(entry, name) &&
               (parts == 1 || afterFirstPart(path).empty() || holds(entry, afterFirstPart(path), 1));
    });
}

/// Returns those of `paths` that lead into `mod`, each without the mod's name.
std::set<std::string> pathsInto(const fs::path& mod, const std::set<std::string>& paths) {
    std::set<std::string> inside;
    const std::string name = base::lowerCase(nameOf(mod));
    for (const std::string& path : paths) {
        if (firstPart(path) == name && holds(mod, afterFirstPart(path))) inside.emplace(afterFirstPart(path));
    }
    return inside;
}

/// Whether one of `paths` leads into a folder beside `mod`, as it does from the root of a Torque game.
bool namesModBeside(const fs::path& mod, const std::set<std::string>& paths) {
    const fs::path root = mod.parent_path();
    // Beside the `missions` of Tribes 2 lie folders such as `textures`, which are no mods.
    if (subfolder(root, "missions") && !holds(root, "main.cs")) return false;
    return std::ranges::any_of(entriesOf(root),
                               [&](const fs::path& other) { return !pathsInto(other, paths).empty(); });
}

/// The Torque mod that a mission in `folder` lies in, wherever in it that is.
std::optional<fs::path> findMod(const fs::path& folder, const std::set<std::string>& paths) {
    std::vector<fs::path> above;
    for (fs::path place = folder; place.has_relative_path(); place = place.parent_path()) above.push_back(place);
    for (const fs::path& place : above) {
        const auto leadsInto = [&](const std::string& path) {
            const std::string_view inside = afterFirstPart(path);
            return (firstPart(path) == "~" || isNamed(place, firstPart(path))) && holds(place, inside);
        };
        if (isNamed(place, "Add-Ons") || std::ranges::any_of(paths, leadsInto)) return place;
    }
    const bool namesData =
        std::ranges::any_of(paths, [](const std::string& path) { return path.find("/data/") != std::string::npos; });
    for (size_t i = 0; i < 3 && i + 1 < above.size(); ++i) {
        if (isNamed(above[i], "data") && (namesData || (i > 0 && isNamed(above[i - 1], "missions"))))
            return above[i + 1];
    }
    const auto found = std::ranges::find_if(
        above, [&](const fs::path& place) { return !paths.empty() && namesModBeside(place, paths); });
    return found == above.end() ? std::nullopt : std::optional(*found);
}

/// Mounts the plain files of a folder at `at`, and those of its folders and zips that are among `parts`.
void addParts(std::vector<Mount>& mounts, const fs::path& folder, const vfs::Path& at,
              const std::set<std::string, std::less<>>& parts) {
    for (const fs::path& entry : entriesOf(folder)) {
        const std::string name = nameOf(isTorqueZip(entry) ? entry.stem() : entry);
        const bool plainFile = base::isFile(entry) && !base::isLink(entry) && !vfs::isArchiveName(entry);
        if (plainFile || parts.contains(base::lowerCase(name))) mounts.push_back({entry, at / name});
    }
}

/// The folders that those paths begin with.
std::set<std::string, std::less<>> firstPartsOf(const std::set<std::string>& paths) {
    std::set<std::string, std::less<>> parts;
    for (const std::string& path : paths) parts.emplace(firstPart(path));
    return parts;
}

/// The parts of its own mod that a mission at `inTree` may need, and the mods beside it that it names.
void addTorqueMounts(std::vector<Mount>& mounts, const fs::path& mod, const vfs::Path& inTree,
                     const std::set<std::string>& paths) {
    // Add-ons lean on `base` and on each other, and their terrains do so unseen.
    const bool addOns = isNamed(mod, "Add-Ons");
    std::set<std::string, std::less<>> mods{"base"};
    std::set<std::string, std::less<>> parts{"data", "server", std::string(firstPart(afterFirstPart(inTree.str())))};
    if (!addOns) mods.clear();
    for (const std::string& path : paths) {
        const bool own = firstPart(path) == "~" || isNamed(mod, firstPart(path));
        own ? parts.emplace(firstPart(afterFirstPart(path))) : mods.emplace(firstPart(path));
    }
    for (const fs::path& other : entriesOf(mod.parent_path())) {
        if (other == mod || !mods.contains(base::lowerCase(nameOf(other)))) continue;
        if (isTorqueMod(other) || isNamed(other, "Add-Ons")) {
            mounts.push_back({other, vfs::Path(nameOf(other))});
        } else if (const std::set<std::string> inside = pathsInto(other, paths); !inside.empty()) {
            addParts(mounts, other, vfs::Path(nameOf(other)), firstPartsOf(inside));
        }
    }
    const vfs::Path root(nameOf(mod));
    if (addOns) return mounts.push_back({mod, root});
    addParts(mounts, mod, root, parts);
}

/// `base`, if `folder` is it or is a mod beside it.
void addBaseOf(std::vector<Mount>& mounts, const fs::path& folder) {
    if (!isInstalledMod(folder)) return;
    if (const auto base = subfolder(folder.parent_path(), "base")) mounts.push_back({*base});
}

Surroundings aroundLooseMission(const fs::path& folder, bool inMod, const std::set<std::string>& paths) {
    const fs::path missions = isNamed(folder.parent_path(), "missions") ? folder.parent_path() : folder;
    Surroundings around;
    if (!isNamed(missions, "missions")) {
        for (const fs::path& entry : inMod ? std::vector<fs::path>() : entriesOf(folder)) {
            if (base::isFolder(entry) || vfs::isArchiveName(entry)) {
                const std::string name = nameOf(isTorqueZip(entry) ? entry.stem() : entry);
                const auto leadsHere = [&](const std::string& path) {
                    return path.starts_with("./" + base::lowerCase(name) + '/');
                };
                if (std::ranges::any_of(paths, leadsHere))
                    around.mounts.push_back({entry, vfs::Path("missions") / name});
                continue;
            }
            for (const char* under : {"missions", "terrains"})
                around.mounts.push_back({entry, vfs::Path(under) / nameOf(entry)});
        }
        return {around.mounts, vfs::Path("missions")};
    }
    const fs::path root = missions.parent_path();
    addBaseOf(around.mounts, root);
    if (!isNamed(root, "base")) {
        for (const fs::path& entry : entriesOf(root)) {
            if (base::endsWithNoCase(nameOf(entry), ".vl2")) around.mounts.push_back({entry});
        }
        for (const std::string_view name : {"interiors", "missions", "scripts", "shapes", "terrains", "textures"}) {
            if (const auto found = subfolder(root, name)) around.mounts.push_back({*found, vfs::Path(name)});
        }
    }
    around.folder = vfs::Path(base::labelOf(folder.lexically_relative(root)));
    return around;
}

Surroundings aroundArchivedMission(const fs::path& archive, const vfs::Path& inside,
                                   const std::set<std::string>& paths) {
    Surroundings around{.folder = inside};
    addBaseOf(around.mounts, archive.parent_path());
    // A zip that was taken out of its game still says where it belonged.
    const std::string own = '/' + base::lowerCase(nameOf(archive.stem())) + '/';
    for (const std::string& path : paths) {
        const size_t at = path.find(own);
        const Mount home{archive, vfs::Path(path.substr(0, at) + own)};
        if (isTorqueZip(archive) && at != std::string::npos && std::ranges::count(around.mounts, home) == 0)
            around.mounts.push_back(home);
    }
    around.mounts.push_back({archive});
    return around;
}

/// `file` is the full path of the mission, or of its archive.
Surroundings aroundMissionAt(const fs::path& file, const vfs::File& mission) {
    const vfs::Path inside = mission.archive ? vfs::Path(mission.name).parent() : vfs::Path();
    if (mission.archive && !isTorqueZip(file)) return aroundArchivedMission(file, inside, {});

    const std::set<std::string> paths = pathsNamedIn(mission);
    const fs::path folder = mission.archive ? fs::path(file).replace_extension() : file.parent_path();
    const std::optional<fs::path> mod = findMod(folder, paths);
    Surroundings around = mission.archive ? aroundArchivedMission(file, inside, paths)
                                          : aroundLooseMission(folder, mod.has_value(), paths);
    if (mod) {
        around.folder =
            vfs::Path(base::toUtf8(base::labelOf(folder.lexically_relative(mod->parent_path())))) / inside.str();
        addTorqueMounts(around.mounts, *mod, around.folder, paths);
    }
    return around;
}

}  // namespace

void mountGame(vfs::FileTree& tree, const fs::path& path, Problems& problems) {
    if (!base::exists(path)) throw base::InputError(base::labelOf(path), "no such game folder or archive");
    if (!base::isFolder(path)) {
        const std::vector<vfs::File> files = vfs::listArchive(path);
        const fs::path folder = base::fullPath(path).replace_extension();
        const std::optional<fs::path> mod = isTorqueZip(path) ? findMod(folder, {}) : std::nullopt;
        if (mod) tree.mount(files, vfs::Path(base::labelOf(folder.lexically_relative(mod->parent_path()))));
        return tree.mount(files);
    }
    const std::optional<fs::path> base = baseFolderIn(path);
    const bool torqueGame = subfolder(path, "Add-Ons") || (base && isTorqueMod(*base));
    const fs::path root = torqueGame ? path : base.value_or(path);
    // A Torque mod's paths begin with its own name.
    const std::string name = nameOf(absoluteFolder(root));
    const bool torqueMod = !torqueGame && (isTorqueMod(root) || base::equalsNoCase(name, "Add-Ons"));
    tree.mount(vfs::listFolder(root, vfs::Depth::All, problems), vfs::Path(torqueMod ? name : ""));
}

Surroundings surroundingsOf(const vfs::File& mission) {
    Surroundings around = aroundMissionAt(base::fullPath(mission.diskPath), mission);
    // A mission that the game saved into the VirtualStore has its assets where the game is installed.
    if (const std::optional<fs::path> installed = vfs::pathOutsideVirtualStore(mission.diskPath)) {
        std::vector<Mount> mounts = aroundMissionAt(*installed, mission).mounts;
        std::erase_if(mounts, [](const Mount& each) { return !base::exists(each.source); });
        around.mounts.insert(around.mounts.begin(), mounts.begin(), mounts.end());
    }
    return around;
}

void mount(vfs::FileTree& tree, const Mount& what, Problems& problems) {
    try {
        if (base::isFolder(what.source)) {
            tree.mount(vfs::listFolder(what.source, vfs::Depth::All, problems), what.at);
        } else if (vfs::isArchiveName(what.source)) {
            tree.mount(vfs::listArchive(what.source), what.at);
        } else {
            tree.mount({{nameOf(what.source), what.source}}, what.at.parent());
        }
    } catch (const base::InputError& error) {
        problems.push_back(error.diagnostic());
    }
}

}  // namespace scene
