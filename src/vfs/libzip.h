// Private to the users of libzip.
#pragma once

#include <zip.h>

#include <memory>

namespace vfs {

class ZipError {
public:
    ZipError() { zip_error_init(&error_); }
    ~ZipError() { zip_error_fini(&error_); }
    ZipError(const ZipError&) = delete;
    ZipError& operator=(const ZipError&) = delete;

    zip_error_t* get() { return &error_; }

private:
    zip_error_t error_{};
};

using Zip = std::unique_ptr<zip_t, void (*)(zip_t*)>;

/// An archive whose bytes come and go through `callback`. Null, with the cause in `error`, if it is not sound.
inline Zip openZip(zip_source_callback callback, void* state, int flags, ZipError& error) {
    zip_source_t* source = zip_source_function_create(callback, state, error.get());
    Zip zip(source != nullptr ? zip_open_from_source(source, flags, error.get()) : nullptr, zip_discard);
    if (!zip) zip_source_free(source);  // Otherwise the archive owns it.
    return zip;
}

/// A callback's answer to ZIP_SOURCE_STAT.
inline zip_int64_t describeSource(void* data, zip_uint64_t size) {
    auto* stat = static_cast<zip_stat_t*>(data);
    stat->size = size;
    stat->valid |= ZIP_STAT_SIZE;
    return sizeof(zip_stat_t);
}

}  // namespace vfs
