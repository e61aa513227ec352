#include "scene/load/mounts.h"

#include <algorithm>
#include <optional>

#include "base/text.h"

namespace fs = std::filesystem;

namespace scene {
namespace {

bool isNamed(const fs::path& path, std::string_view name) { return base::equalsNoCase(path.filename().string(), name); }

std::vector<fs::path> entriesOf(const fs::path& folder) {
    std::vector<fs::path> entries;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        entries.push_back(entry->path());
    }
    std::ranges::sort(entries);
    return entries;
}

std::optional<fs::path> subfolder(const fs::path& folder, std::string_view name) {
    std::error_code error;
    for (const fs::path& entry : entriesOf(folder)) {
        if (isNamed(entry, name) && fs::is_directory(entry, error)) return entry;
    }
    return {};
}

/// Only the named subfolders: the folder itself may be somebody's whole home.
void mountSubfolders(vfs::FileTree& tree, const fs::path& folder, std::initializer_list<std::string_view> names,
                     const vfs::Path& under, Problems& problems) {
    for (const std::string_view name : names) {
        const auto found = subfolder(folder, name);
        try {
            if (found) tree.mount(vfs::listFolder(*found, vfs::Depth::All, problems), under / name);
        } catch (const base::InputError& error) {
            problems.push_back(error.diagnostic());
        }
    }
}

/// `base`, if `folder` is it or is a mod beside it.
void mountBaseOf(vfs::FileTree& tree, const fs::path& folder, Problems& problems) {
    const bool installed = isNamed(folder, "base") || isNamed(folder.parent_path(), "GameData");
    const auto base = installed ? subfolder(folder.parent_path(), "base") : std::nullopt;
    if (base) tree.mount(vfs::listFolder(*base, vfs::Depth::All, problems));
}

fs::path absoluteFolder(const fs::path& folder) {
    return (fs::absolute(folder / ".")).lexically_normal().parent_path();
}

}  // namespace

void mountGame(vfs::FileTree& tree, const fs::path& path, Problems& problems) {
    std::error_code error;
    if (!fs::exists(path, error)) throw base::InputError(path.string(), "no such game folder or archive");
    if (!fs::is_directory(path, error)) return tree.mount(vfs::listArchive(path));

    const fs::path gameData = subfolder(path, "GameData").value_or(path);
    const fs::path root = subfolder(gameData, "base").value_or(path);
    // A Torque mod's paths begin with its own name.
    const bool torqueMod = subfolder(root, "data").has_value() && !subfolder(root, "missions");
    tree.mount(vfs::listFolder(root, vfs::Depth::All, problems),
               torqueMod ? vfs::Path(absoluteFolder(root).filename().string()) : vfs::Path());
}

vfs::Path mountAround(vfs::FileTree& tree, const fs::path& missionFolder, Problems& problems) {
    const fs::path folder = absoluteFolder(missionFolder);
    const fs::path missions = isNamed(folder.parent_path(), "missions") ? folder.parent_path() : folder;
    if (!isNamed(missions, "missions")) {
        std::vector<vfs::File> beside;
        for (const fs::path& entry : entriesOf(folder)) beside.push_back({entry.filename().string(), entry});
        for (const char* under : {"missions", "terrains"}) tree.mount(beside, vfs::Path(under));
        return vfs::Path("missions");
    }

    const fs::path root = missions.parent_path();
    if (isNamed(root, "data")) {
        const fs::path mod = root.parent_path();
        mountSubfolders(tree, mod, {"data", "server"}, vfs::Path(mod.filename().string()), problems);
    }
    mountBaseOf(tree, root, problems);
    if (!isNamed(root, "base")) {
        for (const fs::path& entry : entriesOf(root)) {
            try {
                if (base::endsWithNoCase(entry.string(), ".vl2")) tree.mount(vfs::listArchive(entry));
            } catch (const base::InputError& error) {
                problems.push_back(error.diagnostic());
            }
        }
        mountSubfolders(tree, root, {"interiors", "missions", "scripts", "shapes", "terrains", "textures"}, {},
                        problems);
    }
    const fs::path treeRoot = isNamed(root, "data") ? root.parent_path().parent_path() : root;
    return vfs::Path(folder.lexically_relative(treeRoot).generic_string());
}

void mountArchive(vfs::FileTree& tree, const fs::path& archive, Problems& problems) {
    const std::vector<vfs::File> files = vfs::listArchive(archive);
    mountBaseOf(tree, fs::absolute(archive).lexically_normal().parent_path(), problems);
    tree.mount(files);
}

}  // namespace scene
