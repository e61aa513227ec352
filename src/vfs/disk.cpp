#include "vfs/disk.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <random>
#include <system_error>

#include "base/error.h"
#include "base/system/file_system.h"
#include "base/system/files.h"
#include "base/text.h"
#include "vfs/file_tree.h"

namespace fs = std::filesystem;

namespace vfs {
namespace {

using base::labelOf;

[[noreturn]] void failToRead(const fs::path& path, const std::string& cause) {
    throw base::InputError(labelOf(path), "cannot be read: " + cause);
}

[[noreturn]] void failToWrite(const fs::path& path, const std::string& cause) {
    throw base::InputError(labelOf(path), "cannot be written: " + cause);
}

/// Turns the system's failure in `work` into ours.
template <typename Work>
void writing(const fs::path& path, const Work& work) {
    try {
        work();
    } catch (const std::system_error& error) {
        failToWrite(path, error.code().message());
    }
}

/// Where the bytes of `path` belong, whether or not a file is there yet.
fs::path followLinks(const fs::path& path) {
    fs::path target = path;
    std::error_code error;
    for (int links = 0; base::isLink(target); ++links) {
        if (links == base::limits::nesting) failToWrite(path, "its symbolic links form a loop");
        target = base::linkTarget(target, error);
        if (error) failToWrite(path, error.message());
    }
    return target;
}

std::string whyNoFile(const base::FileStatus& status) {
    if (status.error) return status.error.message();
    return status.kind == base::FileKind::Folder ? "it is a folder" : "it is not a regular file";
}

/// A link that leads nowhere takes its name too.
bool isNameTaken(const fs::path& path) { return base::exists(path) || base::isLink(path); }

/// Renaming over a file needs no right to write to it, so ask first.
void checkReplaceable(const fs::path& path) {
    const base::FileStatus status = base::statusOf(path);
    if (status.kind == base::FileKind::None) return;
    if (status.kind != base::FileKind::File) failToWrite(path, whyNoFile(status));
    if (status.isReadOnly) failToWrite(path, "it is marked read-only");
    writing(path, [&] { base::system::requireWritable(path); });
}

/// The next contents of a file, written beside it under another name. They are thrown away unless committed.
class StagedFile {
public:
    explicit StagedFile(const fs::path& path) : path_(path), target_(followLinks(path)) {}
    ~StagedFile() {
        if (!staged_.empty()) std::ignore = base::removeFile(staged_);
    }
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;

    /// With the mode, owner and attributes of `model`, if that exists.
    void write(std::string_view bytes, const fs::path& model) {
        const fs::path staged = target_.parent_path() / fmt::format(".fogdemo-{:08x}.tmp", std::random_device()());
        writing(path_, [&] {
            base::system::OpenFile file = base::system::createNew(staged);
            staged_ = staged;
            for (const std::string& thing : base::system::inheritFrom(model, file.get())) {
                losses_.push_back(labelOf(path_) + " could not keep " + thing);
            }
            const bool written =
                bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size();
            if (written) base::system::flushToDisk(file.get());
            if (!written || std::fclose(file.release()) != 0) throw std::system_error(errno, std::generic_category());
        });
    }

    /// Returns the losses.
    std::vector<std::string> commit() {
        if (const uint64_t names = base::system::countHardLinks(target_); names > 1) {
            losses_.push_back(fmt::format("{} is now split from {}, where the old contents stay", labelOf(path_),
                                          base::counted(names - 1, "other hard link")));
        }
        writing(path_, [&] { base::system::moveOver(staged_, target_); });
        staged_.clear();
        return losses_;
    }

private:
    fs::path path_;
    fs::path target_;
    fs::path staged_;
    std::vector<std::string> losses_;
};

}  // namespace

void checkFileSize(const std::string& label, uint64_t size, uint64_t limit) {
    if (size > limit) {
        throw base::InputError(label, fmt::format("is too large: it has {} bytes, and the limit is {} MiB", size,
                                                  limit / base::limits::mebibyte));
    }
}

uint64_t sizeOfFile(const fs::path& path, uint64_t limit) {
    const base::FileStatus status = base::statusOf(path);
    // Opening a pipe would wait for ever, and a device may never end.
    if (status.kind != base::FileKind::File) failToRead(path, whyNoFile(status));
    checkFileSize(labelOf(path), status.size, limit);
    return status.size;
}

std::string readPart(const fs::path& path, uint64_t first, size_t count) {
    try {
        const base::system::OpenFile file = base::system::openToRead(path);
        std::string bytes(count, '\0');
        const bool found = base::system::seek(file.get(), first);
        bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.get()));
        if (!found || std::ferror(file.get()) != 0) throw std::system_error(errno, std::generic_category());
        return bytes;
    } catch (const std::system_error& error) {
        failToRead(path, error.code().message());
    }
}

std::string readFile(const fs::path& path, uint64_t limit) { return readPart(path, 0, sizeOfFile(path, limit)); }

std::string readStart(const fs::path& path, size_t count) { return base::isFile(path) ? readPart(path, 0, count) : ""; }

size_t fingerprintOf(const fs::path& path) {
    try {
        const uint64_t size = sizeOfFile(path, base::limits::archiveBytes);
        // An archive ends with the checksums of its entries.
        const size_t count =
            std::min<uint64_t>(size, isArchiveName(path) ? base::limits::mebibyte : base::limits::textFileBytes);
        return std::hash<std::string>()(readPart(path, size - count, count)) ^ size ^
               base::statusOf(path).modified.time_since_epoch().count();
    } catch (const base::InputError&) {
        return 0;
    }
}

std::vector<std::string> writeFile(const fs::path& path, std::string_view bytes) {
    checkReplaceable(path);
    StagedFile file(path);
    file.write(bytes, path);
    return file.commit();
}

Replacement saveEdited(const fs::path& path, std::string_view original, std::string_view edited) {
    const auto checkUnchanged = [&] {
        if (readFile(path, base::limits::archiveBytes) != original)
            failToWrite(path, "it has changed on disk since it was read");
    };
    checkUnchanged();
    if (edited == original) return {};
    checkReplaceable(path);
    StagedFile file(path);
    file.write(edited, path);

    const fs::path backupPath = fs::path(path) += ".bak";
    std::optional<StagedFile> backup;
    if (!isNameTaken(backupPath)) backup.emplace(backupPath).write(original, path);
    // Writing took time, in which an editor may have saved.
    checkUnchanged();
    if (backup) backup->commit();
    return {backup ? std::optional(backupPath) : std::nullopt, file.commit()};
}

std::string safeFileName(const std::string& name) {
    std::string safe = base::printable(name);
    std::ranges::replace_if(
        safe, [](char c) { return std::string_view("\\/:*?\"<>|").find(c) != std::string_view::npos; }, '_');
    return safe;
}

fs::path unusedPath(const fs::path& folder, const std::string& stem, const std::string& ending) {
    const std::string name = safeFileName(stem);
    fs::path path = folder / base::pathOf(name + ending);
    for (int number = 2; isNameTaken(path); ++number) {
        path = folder / base::pathOf(fmt::format("{}-{}{}", name, number, ending));
    }
    return path;
}

}  // namespace vfs
