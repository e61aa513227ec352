#include <fcntl.h>
#include <io.h>

#include <cerrno>

#include "base/system/files.h"
#include "base/system/windows_api.h"

namespace fs = std::filesystem;

namespace base::system {
namespace {

[[noreturn]] void fail(DWORD code = GetLastError()) { throw std::system_error(errorOf(code)); }

OpenFile openFile(const fs::path& path, DWORD access, DWORD creation) {
    Handle handle = openHandle(path, access, creation);
    if (!handle) fail();
    const bool reads = access == GENERIC_READ;
    const int descriptor = _open_osfhandle(reinterpret_cast<intptr_t>(handle.get()), reads ? _O_RDONLY : _O_WRONLY);
    if (descriptor < 0) fail(ERROR_TOO_MANY_OPEN_FILES);
    static_cast<void>(handle.release());  // The descriptor owns it now.
    OpenFile file(_fdopen(descriptor, reads ? "rb" : "wb"));
    if (file) return file;
    _close(descriptor);
    fail(ERROR_TOO_MANY_OPEN_FILES);
}

/// Returns 0, or the cause with both files as they were.
DWORD tryToMoveOver(const std::wstring& staged, const std::wstring& target) {
    // ReplaceFile hands on the old file's rights, attributes and streams. Unless it is given a name to keep that file
    // under meanwhile, one of its failures leaves no file at all.
    const std::wstring aside = staged + L"~";
    if (ReplaceFileW(target.c_str(), staged.c_str(), aside.c_str(), 0, nullptr, nullptr) != 0) {
        DeleteFileW(aside.c_str());
        return 0;
    }
    const DWORD cause = GetLastError();
    if (cause == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2) MoveFileExW(aside.c_str(), target.c_str(), 0);
    if (cause == ERROR_SHARING_VIOLATION) return cause;
    // There is no old file, or the drive has nothing to hand on.
    return MoveFileExW(staged.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0
               ? 0
               : GetLastError();
}

}  // namespace

OpenFile openToRead(const fs::path& path) { return openFile(path, GENERIC_READ, OPEN_EXISTING); }

bool seek(std::FILE* file, uint64_t offset) { return _fseeki64(file, static_cast<int64_t>(offset), SEEK_SET) == 0; }

OpenFile createNew(const fs::path& path) { return openFile(path, GENERIC_WRITE, CREATE_NEW); }

void requireWritable(const fs::path& path) {
    // A program that has it open, as the game has its archives, seldom lets others delete it. A virus scanner soon lets
    // go.
    for (int attempt = 0; !openHandle(path, GENERIC_WRITE | DELETE); ++attempt) {
        const DWORD cause = GetLastError();
        if (cause != ERROR_SHARING_VIOLATION || attempt == 5) fail(cause);
        Sleep(100);
    }
}

// moveOver does this.
std::vector<std::string> inheritFrom(const fs::path& /*model*/, std::FILE* /*file*/) { return {}; }

void flushToDisk(std::FILE* file) {
    if (std::fflush(file) != 0 || _commit(_fileno(file)) != 0) throw std::system_error(errno, std::generic_category());
}

uint64_t countHardLinks(const fs::path& path) {
    const Handle file = openHandle(path, 0);
    BY_HANDLE_FILE_INFORMATION facts{};
    return file && GetFileInformationByHandle(file.get(), &facts) != 0 ? facts.nNumberOfLinks : 0;
}

void moveOver(const fs::path& staged, const fs::path& target) {
    // A virus scanner may be looking at the new file.
    for (int attempt = 0;; ++attempt) {
        const DWORD cause = tryToMoveOver(longPath(staged), longPath(target));
        if (cause == 0) return;
        if ((cause != ERROR_SHARING_VIOLATION && cause != ERROR_ACCESS_DENIED) || attempt == 10) fail(cause);
        Sleep(100);
    }
}

}  // namespace base::system
