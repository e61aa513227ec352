#include <sys/stat.h>

#include <cerrno>

#include "base/system/file_system.h"

namespace fs = std::filesystem;

namespace base {

FileStatus statusOf(const fs::path& path) {
    struct stat facts {};
    if (stat(path.c_str(), &facts) != 0) return {.error = {errno, std::generic_category()}};
#ifdef __APPLE__
    const timespec time = facts.st_mtimespec;
#else
    const timespec time = facts.st_mtim;
#endif
    using Clock = std::chrono::system_clock;
    return {.kind = S_ISREG(facts.st_mode)   ? FileKind::File
                    : S_ISDIR(facts.st_mode) ? FileKind::Folder
                                             : FileKind::Other,
            .size = static_cast<uint64_t>(facts.st_size),
            .modified = Clock::from_time_t(time.tv_sec) +
                        std::chrono::duration_cast<Clock::duration>(std::chrono::nanoseconds(time.tv_nsec)),
            .isReadOnly = (facts.st_mode & 0222U) == 0};
}

bool isLink(const fs::path& path) {
    std::error_code ignored;
    return fs::is_symlink(path, ignored);
}

bool isSameFile(const fs::path& a, const fs::path& b) {
    std::error_code ignored;
    return fs::equivalent(a, b, ignored);
}

std::error_code forEachEntry(const fs::path& folder, const std::function<void(const FolderEntry&)>& visit) {
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        // The listing itself tells the kind of most entries, which spares a call for each.
        std::error_code ignored;
        const FileKind kind = entry->is_regular_file(ignored) ? FileKind::File
                              : entry->is_directory(ignored)  ? FileKind::Folder
                                                              : statusOf(entry->path()).kind;
        visit({entry->path(), kind, entry->is_symlink(ignored)});
    }
    return error;
}

std::error_code makeFolders(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    return error;
}

std::error_code removeFile(const fs::path& path) {
    std::error_code error;
    fs::remove(path, error);
    return error;
}

}  // namespace base
