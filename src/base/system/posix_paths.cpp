#include <algorithm>

#include "base/system/paths.h"

namespace fs = std::filesystem;

namespace base {

// Names are bytes here, so one in an old encoding stays as it is.
fs::path pathOf(std::string_view text) { return text; }

std::string labelOf(const fs::path& path) { return path.generic_string(); }

fs::path fullPath(const fs::path& path) {
    std::error_code error;
    const fs::path full = fs::absolute(path, error);
    if (error) return path;
    // After a symbolic link, only the disk knows where `..` leads.
    const bool climbs = std::find(full.begin(), full.end(), "..") != full.end();
    const fs::path folder = climbs ? fs::weakly_canonical(full.parent_path(), error) : full.parent_path();
    return (error ? full : folder / full.filename()).lexically_normal();
}

fs::path realPath(const fs::path& path, std::error_code& error) { return fs::canonical(path, error); }

fs::path linkTarget(const fs::path& link, std::error_code& error) {
    return link.parent_path() / fs::read_symlink(link, error);
}

}  // namespace base
