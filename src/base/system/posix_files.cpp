#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "base/system/files.h"

#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace fs = std::filesystem;

namespace base::system {
namespace {

[[noreturn]] void fail() { throw std::system_error(errno, std::generic_category()); }

OpenFile openFile(const fs::path& path, const char* mode) {
    OpenFile file(std::fopen(path.c_str(), mode));
    if (!file) fail();
    return file;
}

/// Access control lists are among them.
void copyExtendedAttributes([[maybe_unused]] const fs::path& model, [[maybe_unused]] int file,
                            [[maybe_unused]] std::vector<std::string>& lost) {
#ifdef __linux__
    constexpr size_t maxBytes = 65'536;  // The kernel's own limit, for the list and for a value.
    std::string names(maxBytes, '\0');
    names.resize(std::max<ssize_t>(listxattr(model.c_str(), names.data(), names.size()), 0));
    std::string value(maxBytes, '\0');
    for (size_t at = 0; at < names.size(); at = names.find('\0', at) + 1) {
        const char* name = &names[at];
        const ssize_t size = getxattr(model.c_str(), name, value.data(), value.size());
        if (size < 0 || fsetxattr(file, name, value.data(), size, 0) != 0)
            lost.push_back(std::string("its attribute ") + name);
    }
#endif
}

}  // namespace

OpenFile openToRead(const fs::path& path) { return openFile(path, "rb"); }

bool seek(std::FILE* file, uint64_t offset) { return fseeko(file, static_cast<off_t>(offset), SEEK_SET) == 0; }

OpenFile createNew(const fs::path& path) { return openFile(path, "wbx"); }

void requireWritable(const fs::path& path) {
    if (faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0) fail();
}

std::vector<std::string> inheritFrom(const fs::path& model, std::FILE* file) {
    struct stat old {};
    if (stat(model.c_str(), &old) != 0) return {};
    const int descriptor = fileno(file);
    // Only root may give a file away, but any member may give it to a group.
    if (fchown(descriptor, old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(descriptor, static_cast<uid_t>(-1), old.st_gid);
    std::vector<std::string> lost;
    struct stat now {};
    if (fstat(descriptor, &now) != 0) fail();
    if (now.st_uid != old.st_uid) lost.emplace_back("its owner");
    if (now.st_gid != old.st_gid) lost.emplace_back("its group");
    copyExtendedAttributes(model, descriptor, lost);
    fchmod(descriptor, old.st_mode & 07777U);  // Some file systems have no modes.
    return lost;
}

void flushToDisk(std::FILE* file) {
    // Some file systems cannot promise it, and say so with EINVAL.
    if (std::fflush(file) != 0 || (fsync(fileno(file)) != 0 && errno != EINVAL)) fail();
}

uint64_t countHardLinks(const fs::path& path) {
    struct stat status {};
    return stat(path.c_str(), &status) == 0 ? status.st_nlink : 0;
}

void moveOver(const fs::path& staged, const fs::path& target) {
    if (std::rename(staged.c_str(), target.c_str()) != 0) fail();
    // The file is in place whatever comes of this.
    const int folder = open((target.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0) return;
    fsync(folder);
    close(folder);
}

}  // namespace base::system
