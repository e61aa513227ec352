#include <algorithm>
#include <optional>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/system/windows_api.h"

namespace fs = std::filesystem;

namespace base {
namespace {

using Search = std::unique_ptr<void, decltype(&FindClose)>;

/// Null, with the cause in GetLastError, if nothing matches.
Search findFirst(const std::wstring& pattern, WIN32_FIND_DATAW& found) {
    const HANDLE search = FindFirstFileW(pattern.c_str(), &found);
    return {search != INVALID_HANDLE_VALUE ? search : nullptr, FindClose};
}

/// Files that a cloud drive has yet to fetch are reparse points too, but do not stand for another name.
bool isLinkEntry(const WIN32_FIND_DATAW& entry) {
    return (entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
           IsReparseTagNameSurrogate(entry.dwReserved0) != 0;
}

FileKind kindOf(DWORD attributes) {
    return (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? FileKind::Folder : FileKind::File;
}

uint64_t joinHalves(DWORD high, DWORD low) { return uint64_t{high} << 32U | low; }

std::chrono::system_clock::time_point timeOf(FILETIME time) {
    // Windows counts tenths of a microsecond since 1601.
    using Ticks = std::chrono::duration<int64_t, std::ratio<1, 10'000'000>>;
    constexpr std::chrono::seconds until1970{11'644'473'600};
    // The standard clock spans less than three centuries each way, and some drives give 0 for a time.
    constexpr Ticks span = std::chrono::years(290);
    const Ticks since1970 = Ticks(joinHalves(time.dwHighDateTime, time.dwLowDateTime)) - until1970;
    return std::chrono::system_clock::time_point(std::clamp(since1970, -span, span));
}

/// It follows links. On failure the cause is in GetLastError.
std::optional<BY_HANDLE_FILE_INFORMATION> factsOf(const fs::path& path) {
    const system::Handle file = system::openHandle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    BY_HANDLE_FILE_INFORMATION facts{};
    if (!file || GetFileInformationByHandle(file.get(), &facts) == 0) return std::nullopt;
    return facts;
}

}  // namespace

FileStatus statusOf(const fs::path& path) {
    if (path.empty()) return {.error = system::errorOf(ERROR_FILE_NOT_FOUND)};
    const auto toStatus = [](const auto& facts) {
        return FileStatus{.kind = kindOf(facts.dwFileAttributes),
                          .size = joinHalves(facts.nFileSizeHigh, facts.nFileSizeLow),
                          .modified = timeOf(facts.ftLastWriteTime),
                          .isReadOnly = (facts.dwFileAttributes & FILE_ATTRIBUTE_READONLY) != 0};
    };
    const std::wstring name = system::longPath(path);
    // Windows gives this form to the names of devices, such as NUL.
    if (name.starts_with(LR"(\\.\)")) return {.kind = FileKind::Other};
    WIN32_FILE_ATTRIBUTE_DATA own{};
    if (GetFileAttributesExW(name.c_str(), GetFileExInfoStandard, &own) == 0)
        return {.error = system::errorOf(GetLastError())};
    if (!isLink(path)) return toStatus(own);
    const std::optional<BY_HANDLE_FILE_INFORMATION> target = factsOf(path);
    return target ? toStatus(*target) : FileStatus{.error = system::errorOf(GetLastError())};
}

bool isLink(const fs::path& path) {
    const std::wstring name = system::longPath(path);
    const DWORD attributes = GetFileAttributesW(name.c_str());
    if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0) return false;
    WIN32_FIND_DATAW found{};
    return findFirst(name, found) && isLinkEntry(found);
}

bool isSameFile(const fs::path& a, const fs::path& b) {
    const std::optional<BY_HANDLE_FILE_INFORMATION> first = factsOf(a);
    const std::optional<BY_HANDLE_FILE_INFORMATION> second = factsOf(b);
    if (!first || !second) return false;
    const uint64_t index = joinHalves(first->nFileIndexHigh, first->nFileIndexLow);
    // Some network drives give every file the index 0.
    std::error_code ignored;
    if (index == 0) return realPath(a, ignored) == realPath(b, ignored);
    return first->dwVolumeSerialNumber == second->dwVolumeSerialNumber &&
           index == joinHalves(second->nFileIndexHigh, second->nFileIndexLow);
}

std::error_code forEachEntry(const fs::path& folder, const std::function<void(const FolderEntry&)>& visit) {
    if (folder.empty()) return system::errorOf(ERROR_PATH_NOT_FOUND);
    const std::wstring name = system::longPath(folder);
    WIN32_FIND_DATAW found{};
    const Search search = findFirst(name + (name.ends_with(L'\\') ? L"*" : L"\\*"), found);
    // The root of an empty drive has no entry at all.
    if (!search) return GetLastError() == ERROR_FILE_NOT_FOUND ? std::error_code() : system::errorOf(GetLastError());
    do {
        const std::wstring_view own = found.cFileName;
        if (own == L"." || own == L"..") continue;
        const fs::path path = folder / own;
        visit({path, isLinkEntry(found) ? statusOf(path).kind : kindOf(found.dwFileAttributes), isLinkEntry(found)});
    } while (FindNextFileW(search.get(), &found) != 0);
    return GetLastError() == ERROR_NO_MORE_FILES ? std::error_code() : system::errorOf(GetLastError());
}

std::error_code makeFolders(const fs::path& folder) {
    const fs::path full = fullPath(folder);
    if (isFolder(full)) return {};
    // If the folder above cannot be made, neither can this one, which then says so.
    if (full.has_relative_path()) std::ignore = makeFolders(full.parent_path());
    if (CreateDirectoryW(system::longPath(full).c_str(), nullptr) != 0) return {};
    const DWORD cause = GetLastError();
    return isFolder(full) ? std::error_code() : system::errorOf(cause);
}

std::error_code removeFile(const fs::path& path) {
    return DeleteFileW(system::longPath(path).c_str()) != 0 ? std::error_code() : system::errorOf(GetLastError());
}

}  // namespace base
