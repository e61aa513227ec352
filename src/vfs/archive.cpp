#include "vfs/archive.h"

#include <fmt/core.h>

#include "base/error.h"
#include "base/limits.h"
#include "base/system/files.h"
#include "vfs/archive_format.h"
#include "vfs/disk.h"
#include "vfs/libzip.h"

namespace vfs {
namespace {

namespace limits = base::limits;

}  // namespace

/// Feeds libzip from a file that is open only for the life of a Session.
class Archive::Source {
public:
    class Session {
    public:
        /// libzip may read `allowance` bytes in it.
        Session(Source& source, uint64_t allowance) : source_(source) {
            try {
                source_.file_ = base::system::openToRead(source_.path_);
            } catch (const std::system_error& error) {
                throw base::InputError(base::labelOf(source_.path_), "cannot be read: " + error.code().message());
            }
            source_.allowance_ = allowance;
            source_.overdrawn_ = false;
        }
        ~Session() { source_.file_.reset(); }
        Session(const Session&) = delete;
        Session& operator=(const Session&) = delete;

    private:
        Source& source_;
    };

    Source(const std::filesystem::path& path, uint64_t size) : path_(base::fullPath(path)), size_(size) {}

    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] bool overdrawn() const { return overdrawn_; }

    static zip_int64_t callback(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command) {
        return static_cast<Source*>(self)->run(command, data, length);
    }

private:
    zip_int64_t run(zip_source_cmd_t command, void* data, zip_uint64_t length) {
        switch (command) {
            case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_SEEKABLE;
            case ZIP_SOURCE_READ: return read(static_cast<char*>(data), length);
            case ZIP_SOURCE_SEEK: {
                const zip_int64_t target = zip_source_seek_compute_offset(position_, size_, data, length, error_.get());
                if (target < 0) return -1;
                position_ = target;
                return 0;
            }
            case ZIP_SOURCE_TELL: return static_cast<zip_int64_t>(position_);
            case ZIP_SOURCE_STAT: return describeSource(data, size_);
            case ZIP_SOURCE_ERROR: return zip_error_to_data(error_.get(), data, length);
            default: return 0;  // Opening, closing and freeing are ours to do.
        }
    }

    zip_int64_t read(char* data, uint64_t length) {
        overdrawn_ = overdrawn_ || length > allowance_;
        if (overdrawn_) {
            zip_error_set(error_.get(), ZIP_ER_INCONS, 0);
            return -1;
        }
        allowance_ -= length;
        if (!file_ || !base::system::seek(file_.get(), position_)) {
            zip_error_set(error_.get(), ZIP_ER_SEEK, 0);
            return -1;
        }
        const size_t count = std::fread(data, 1, length, file_.get());
        position_ += count;
        return static_cast<zip_int64_t>(count);
    }

    std::filesystem::path path_;
    uint64_t size_;
    uint64_t position_ = 0;
    uint64_t allowance_ = 0;
    bool overdrawn_ = false;
    base::system::OpenFile file_;
    ZipError error_;
};

Archive::Archive(const std::filesystem::path& path)
    : source_(std::make_unique<Source>(path, sizeOfFile(path, limits::archiveBytes))) {
    const std::string label = base::labelOf(path);
    // libzip would take an empty file, such as a failed download, for a new archive.
    if (source_->empty()) throw base::InputError(label, "is not a sound zip archive: the file is empty");
    refuseOtherFormats(path);
    const Source::Session session(*source_, limits::archiveIndexBytes);
    ZipError error;
    zip_ = openZip(Source::callback, source_.get(), ZIP_RDONLY, error);
    if (source_->overdrawn()) {
        throw base::InputError(label, fmt::format("has too large a table of contents: the limit is {} MiB",
                                                  limits::archiveIndexBytes / limits::mebibyte));
    }
    if (!zip_) {
        throw base::InputError(label, fmt::format("is not a sound zip archive: {}", zip_error_strerror(error.get())));
    }
    checkContents(label);
}

Archive::~Archive() = default;

void Archive::checkContents(const std::string& label) const {
    const auto count = static_cast<size_t>(zip_get_num_entries(zip_.get(), 0));
    if (count > limits::archiveEntries) {
        throw base::InputError(label, fmt::format("has too many entries: the limit is {}", limits::archiveEntries));
    }
    uint64_t left = limits::archiveUnpackedBytes;
    for (size_t entry = 0; entry < count; ++entry) {
        zip_stat_t stat{};
        if (zip_stat_index(zip_.get(), entry, ZIP_FL_ENC_RAW, &stat) != 0) continue;
        if (stat.size > left) {
            throw base::InputError(label, fmt::format("unpacks to too much: the limit is {} MiB",
                                                      limits::archiveUnpackedBytes / limits::mebibyte));
        }
        left -= stat.size;
    }
}

std::vector<std::string> Archive::names() {
    const std::scoped_lock lock(mutex_);
    std::vector<std::string> names(zip_get_num_entries(zip_.get(), 0));
    for (size_t entry = 0; entry < names.size(); ++entry) {
        // The game compares bytes, whatever code page the archive claims.
        if (const char* name = zip_get_name(zip_.get(), entry, ZIP_FL_ENC_RAW)) names[entry] = name;
    }
    return names;
}

std::string Archive::read(size_t entry, const std::string& label) {
    const auto failure = [&](const char* cause) {
        return base::InputError(label, fmt::format("cannot be unpacked: {}", cause));
    };
    const std::scoped_lock lock(mutex_);
    zip_stat_t stat{};
    if (zip_stat_index(zip_.get(), entry, ZIP_FL_ENC_RAW, &stat) != 0) throw failure(zip_strerror(zip_.get()));
    checkFileSize(label, stat.size, limits::fileBytes);

    // No method doubles a file's size, so a stream that is longer still is only padding to stall us.
    const Source::Session session(*source_, 2 * stat.size + limits::mebibyte);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip_.get(), entry, 0), zip_fclose);
    if (!file) throw failure(zip_strerror(zip_.get()));
    // One byte more than is promised: the checksum is only compared at the end, and the promise may be a lie.
    std::string bytes(stat.size + 1, '\0');
    size_t filled = 0;
    while (filled < bytes.size()) {
        const zip_int64_t count = zip_fread(file.get(), &bytes[filled], bytes.size() - filled);
        if (count < 0) throw failure(zip_file_strerror(file.get()));
        if (count == 0) break;
        filled += count;
    }
    if (filled != stat.size) throw failure("its size is not what the archive says");
    bytes.pop_back();
    return bytes;
}

}  // namespace vfs
