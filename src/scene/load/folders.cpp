#include "scene/load/folders.h"

#include <algorithm>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace scene {

std::string nameOf(const fs::path& path) { return base::toUtf8(base::labelOf(path.filename())); }

bool isNamed(const fs::path& path, std::string_view name) { return base::equalsNoCase(nameOf(path), name); }

std::vector<fs::path> entriesOf(const fs::path& folder) {
    std::vector<fs::path> entries;
    std::ignore = base::forEachEntry(folder, [&](const base::FolderEntry& entry) { entries.push_back(entry.path); });
    std::ranges::sort(entries);
    return entries;
}

std::optional<fs::path> subfolder(const fs::path& folder, std::string_view name) {
    for (const fs::path& entry : entriesOf(folder)) {
        if (isNamed(entry, name) && base::isFolder(entry)) return entry;
    }
    return {};
}

std::optional<fs::path> baseFolderIn(const fs::path& game) {
    return subfolder(subfolder(game, "GameData").value_or(game), "base");
}

bool isInstalledMod(const fs::path& folder) {
    return isNamed(folder, "base") || isNamed(folder.parent_path(), "GameData");
}

}  // namespace scene
