#include "vfs/disk.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <system_error>

#ifdef _WIN32
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

#include "base/error.h"
#include "base/limits.h"

namespace fs = std::filesystem;

namespace vfs {
namespace {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using Handle = std::unique_ptr<std::FILE, CloseFile>;

#ifdef _WIN32
Handle openFile(const fs::path& path, const fs::path& mode) { return Handle(_wfopen(path.c_str(), mode.c_str())); }
bool reachDisk(std::FILE* file) { return _commit(_fileno(file)) == 0; }
void copyOwner(const fs::path&, std::FILE*) {}
#else
Handle openFile(const fs::path& path, const char* mode) { return Handle(std::fopen(path.c_str(), mode)); }

/// Some file systems cannot promise it, and say so with EINVAL.
bool reachDisk(std::FILE* file) { return fsync(fileno(file)) == 0 || errno == EINVAL; }

/// Only root may give a file away, so failing is usual and harmless.
void copyOwner(const fs::path& from, std::FILE* to) {
    struct stat old {};
    [[maybe_unused]] const bool copied =
        stat(from.c_str(), &old) == 0 && fchown(fileno(to), old.st_uid, old.st_gid) == 0;
}
#endif

std::string lastError() { return std::generic_category().message(errno); }

[[noreturn]] void failToRead(const fs::path& path, const std::string& cause) {
    throw base::InputError(labelOf(path), "cannot be read: " + cause);
}

[[noreturn]] void failToWrite(const fs::path& path, const std::string& cause) {
    throw base::InputError(labelOf(path), "cannot be written: " + cause);
}

/// Where the bytes of `path` belong, whether or not a file is there yet.
fs::path followLinks(const fs::path& path) {
    fs::path target = path;
    std::error_code error;
    for (int links = 0; fs::is_symlink(target, error); ++links) {
        if (links == base::limits::nesting) failToWrite(path, "its symbolic links form a loop");
        target = target.parent_path() / fs::read_symlink(target, error);
        if (error) failToWrite(path, error.message());
    }
    return target;
}

/// Renaming over a file needs no right to write to it, so ask first.
void checkReplaceable(const fs::path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (!fs::exists(status)) return;
    if (!fs::is_regular_file(status))
        failToWrite(path, fs::is_directory(status) ? "it is a folder" : "it is not a regular file");
    constexpr fs::perms anyWrite = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    if ((status.permissions() & anyWrite) == fs::perms::none) failToWrite(path, "it is marked read-only");
    if (!openFile(path, "ab")) failToWrite(path, lastError());
}

/// The next contents of a file, written beside it under another name. They are thrown away unless committed.
class StagedFile {
public:
    explicit StagedFile(const fs::path& path) : path_(path), target_(followLinks(path)) {}
    ~StagedFile() {
        std::error_code ignored;
        if (!staged_.empty()) fs::remove(staged_, ignored);
    }
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;

    /// With the mode and owner of `model`, if that exists.
    void write(std::string_view bytes, const fs::path& model) {
        std::random_device random;
        const fs::path staged = target_.parent_path() / fmt::format(".fogdemo-{:08x}{:08x}.tmp", random(), random());
        Handle file = openFile(staged, "wbx");
        if (!file) failToWrite(path_, lastError());
        staged_ = staged;

        std::error_code ignored;  // Some file systems have no modes.
        if (const fs::file_status status = fs::status(model, ignored); fs::exists(status)) {
            copyOwner(model, file.get());
            fs::permissions(staged_, status.permissions(), ignored);
        }
        const bool written = bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size();
        if (!written || std::fflush(file.get()) != 0 || !reachDisk(file.get()) || std::fclose(file.release()) != 0) {
            failToWrite(path_, lastError());
        }
    }

    void commit() {
        std::error_code error;
        fs::rename(staged_, target_, error);
        if (error) failToWrite(path_, error.message());
        staged_.clear();
    }

private:
    fs::path path_;
    fs::path target_;
    fs::path staged_;
};

}  // namespace

std::string labelOf(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

void checkFileSize(const std::string& label, uint64_t size, uint64_t limit) {
    if (size > limit) {
        throw base::InputError(label, fmt::format("is too large: it has {} bytes, and the limit is {} MiB", size,
                                                  limit / base::limits::mebibyte));
    }
}

uint64_t sizeOfFile(const fs::path& path, uint64_t limit) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) failToRead(path, error.message());
    // Opening a pipe would wait for ever, and a device may never end.
    if (!fs::is_regular_file(status))
        failToRead(path, fs::is_directory(status) ? "it is a folder" : "it is not a regular file");
    const uint64_t size = fs::file_size(path, error);
    if (error) failToRead(path, error.message());
    checkFileSize(labelOf(path), size, limit);
    return size;
}

std::string readFile(const fs::path& path) {
    std::string bytes(sizeOfFile(path, base::limits::fileBytes), '\0');
    const Handle file = openFile(path, "rb");
    if (!file) failToRead(path, lastError());
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.get()));
    if (std::ferror(file.get()) != 0) failToRead(path, lastError());
    return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
    checkReplaceable(path);
    StagedFile file(path);
    file.write(bytes, path);
    file.commit();
}

std::optional<fs::path> saveEdited(const fs::path& path, std::string_view original, std::string_view edited) {
    const auto checkUnchanged = [&] {
        if (readFile(path) != original) failToWrite(path, "it has changed on disk since it was read");
    };
    checkUnchanged();
    if (edited == original) return std::nullopt;
    checkReplaceable(path);
    StagedFile file(path);
    file.write(edited, path);

    const fs::path backupPath = fs::path(path) += ".bak";
    std::optional<StagedFile> backup;
    std::error_code ignored;
    if (!fs::exists(fs::symlink_status(backupPath, ignored))) backup.emplace(backupPath).write(original, path);

    // Writing took time, in which an editor may have saved.
    checkUnchanged();
    if (backup) backup->commit();
    file.commit();
    return backup ? std::optional(backupPath) : std::nullopt;
}

}  // namespace vfs
