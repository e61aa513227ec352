#include "scene/load/folders.h"

#include <algorithm>
#include <system_error>

#include "base/system/paths.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace scene {

std::string nameOf(const fs::path& path) { return base::toUtf8(base::labelOf(path.filename())); }

bool isNamed(const fs::path& path, std::string_view name) { return base::equalsNoCase(nameOf(path), name); }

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

std::optional<fs::path> baseFolderIn(const fs::path& game) {
    return subfolder(subfolder(game, "GameData").value_or(game), "base");
}

bool isInstalledMod(const fs::path& folder) {
    return isNamed(folder, "base") || isNamed(folder.parent_path(), "GameData");
}

}  // namespace scene
