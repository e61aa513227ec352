// MinGW's std::filesystem knows no links, and takes the two slashes of a network path for one.
#include <algorithm>

#include "base/system/paths.h"
#include "base/system/windows_api.h"

namespace fs = std::filesystem;

namespace base {

fs::path pathOf(std::string_view text) { return system::widen(text); }

std::string labelOf(const fs::path& path) {
    std::string text = system::narrow(path.native());
    std::ranges::replace(text, '\\', '/');
    return text;
}

fs::path fullPath(const fs::path& path) {
    std::wstring full = system::textFrom(
        [&](wchar_t* text, DWORD size) { return GetFullPathNameW(path.c_str(), size, text, nullptr); });
    if (full.empty()) return path;
    // A last `.` leaves a slash, as it does on other systems.
    if (path.filename() == "." && !full.ends_with(L'\\')) full += L'\\';
    return full;
}

fs::path realPath(const fs::path& path, std::error_code& error) {
    const system::Handle file = system::openHandle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    error = file ? std::error_code() : system::errorOf(GetLastError());
    if (!file) return {};
    const std::wstring real = system::textFrom(
        [&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(file.get(), text, size, 0); });
    // Some drives, such as those in memory, cannot say.
    if (real.empty()) return fullPath(path);
    return real.starts_with(LR"(\\?\UNC\)") ? L'\\' + real.substr(7) : real.substr(4);
}

fs::path linkTarget(const fs::path& link, std::error_code& error) { return realPath(link, error); }

}  // namespace base
