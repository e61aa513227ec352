#include "vfs/archive_edit.h"

#include "base/error.h"
#include "base/system/paths.h"
#include "vfs/libzip.h"

namespace vfs {
namespace {

/// Lets libzip read one string and write another. Its own buffers will not do: version 1.7 frees memory that it was
/// only lent.
struct Memory {
    std::string_view input;
    std::string output{};
    uint64_t readAt = 0;
    uint64_t writeAt = 0;
    ZipError error{};

    static zip_int64_t callback(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command) {
        return static_cast<Memory*>(self)->run(command, data, length);
    }

    zip_int64_t seek(uint64_t& position, uint64_t size, void* data, zip_uint64_t length) {
        const zip_int64_t target = zip_source_seek_compute_offset(position, size, data, length, error.get());
        if (target < 0) return -1;
        position = target;
        return 0;
    }

    zip_int64_t run(zip_source_cmd_t command, void* data, zip_uint64_t length) {
        switch (command) {
            case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_WRITABLE;
            case ZIP_SOURCE_READ:
                length = input.copy(static_cast<char*>(data), length, readAt);
                readAt += length;
                return static_cast<zip_int64_t>(length);
            case ZIP_SOURCE_WRITE:
                output.replace(writeAt, length, static_cast<const char*>(data), length);
                writeAt += length;
                return static_cast<zip_int64_t>(length);
            case ZIP_SOURCE_SEEK: return seek(readAt, input.size(), data, length);
            case ZIP_SOURCE_SEEK_WRITE: return seek(writeAt, output.size(), data, length);
            case ZIP_SOURCE_TELL: return static_cast<zip_int64_t>(readAt);
            case ZIP_SOURCE_TELL_WRITE: return static_cast<zip_int64_t>(writeAt);
            case ZIP_SOURCE_STAT: return describeSource(data, input.size());
            case ZIP_SOURCE_ERROR: return zip_error_to_data(error.get(), data, length);
            default: return 0;
        }
    }
};

/// An archive in memory, open for changes.
class Rewrite {
public:
    Rewrite(std::string_view bytes, std::string label) : label_(std::move(label)), memory_{bytes} {
        ZipError error;
        zip_ = openZip(Memory::callback, &memory_, 0, error);
        if (!zip_) fail(zip_error_strerror(error.get()));
    }

    [[noreturn]] void fail(const std::string& cause) const {
        throw base::InputError(label_, "cannot be written: " + cause);
    }

    [[nodiscard]] bool holds(size_t entry, std::string_view bytes) const {
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip_.get(), entry, 0), zip_fclose);
        std::string found(bytes.size() + 1, '\0');
        return file && zip_fread(file.get(), found.data(), found.size()) == std::ssize(bytes) &&
               found.starts_with(bytes);
    }

    /// `bytes` must outlive `finish`.
    void replace(size_t entry, std::string_view bytes) {
        zip_stat_t stat{};
        zip_stat_index(zip_.get(), entry, 0, &stat);
        zip_source_t* contents = zip_source_buffer(zip_.get(), bytes.data(), bytes.size(), 0);
        if (contents == nullptr || zip_file_replace(zip_.get(), entry, contents, 0) != 0) {
            zip_source_free(contents);
            fail(zip_strerror(zip_.get()));
        }
        // The game knows only these two.
        zip_set_file_compression(zip_.get(), entry, stat.comp_method == ZIP_CM_STORE ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                 0);
    }

    [[nodiscard]] std::string finish() {
        if (zip_close(zip_.get()) != 0) fail(zip_strerror(zip_.get()));
        static_cast<void>(zip_.release());  // Closing has freed it.
        return std::move(memory_.output);
    }

private:
    std::string label_;
    Memory memory_;
    Zip zip_{nullptr, zip_discard};
};

}  // namespace

std::string withEntryReplaced(std::string_view archive, const File& file, std::string_view original,
                              std::string_view edited) {
    const std::string label = base::labelOf(base::fullPath(file.diskPath));
    Rewrite rewrite(archive, label);
    if (!rewrite.holds(file.entry, original)) rewrite.fail(file.name + " has changed on disk since it was read");
    if (edited == original) return std::string(archive);
    rewrite.replace(file.entry, edited);
    std::string bytes = rewrite.finish();
    if (!Rewrite(bytes, label).holds(file.entry, edited)) rewrite.fail("the new archive does not read back");
    return bytes;
}

}  // namespace vfs
