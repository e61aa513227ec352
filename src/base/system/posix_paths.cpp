#include "base/system/paths.h"

#include <system_error>

#include "base/text.h"

namespace fs = std::filesystem;

namespace base {

fs::path pathOf(std::string_view text) {
    // Where names are bytes, one in an old encoding must stay as it is.
    const std::string name = sizeof(fs::path::value_type) == 1 ? std::string(text) : toUtf8(text);
    return {std::u8string(name.begin(), name.end())};
}

std::string labelOf(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

fs::path fullPath(const fs::path& path) {
    std::error_code error;
    const fs::path full = fs::absolute(path, error);
    if (error) return path;
    // After a symbolic link, only the disk knows where `..` leads.
    const bool climbs = std::find(full.begin(), full.end(), "..") != full.end();
    const fs::path folder = climbs ? fs::weakly_canonical(full.parent_path(), error) : full.parent_path();
    return (error ? full : folder / full.filename()).lexically_normal();
}

}  // namespace base
