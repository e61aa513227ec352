// One zip file. file_tree.h is the public face.
#pragma once

#include <zip.h>

#include <filesystem>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace vfs {

/// Holds the table of contents, but has the file open only while it reads: a game has hundreds of archives.
class Archive {
public:
    /// Throws base::InputError.
    explicit Archive(const std::filesystem::path& path);
    ~Archive();
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;

    /// By entry, as stored.
    [[nodiscard]] std::vector<std::string> names();
    /// Safe on several threads. Throws base::InputError, which names the entry by `label`.
    [[nodiscard]] std::string read(size_t entry, const std::string& label);

private:
    class Source;

    void checkContents(const std::string& label) const;

    std::mutex mutex_;
    std::unique_ptr<Source> source_;
    std::unique_ptr<zip_t, void (*)(zip_t*)> zip_{nullptr, zip_discard};
};

}  // namespace vfs
