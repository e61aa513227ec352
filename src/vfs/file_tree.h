// Folders and archives merged into one tree of files, in which letter case and the kind of slash do not matter.
// A later mount wins over an earlier one. Within a folder, loose files win over its archives, and of two archives the
// one whose name sorts last. Only what was indexed can be opened, so no name reaches outside the mounts.
#pragma once

#include <array>
#include <compare>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"

namespace vfs {

/// A place in the tree: lower case, forward slashes, and no empty, `.` or `..` part.
class Path {
public:
    Path() = default;
    explicit Path(std::string_view text);

    [[nodiscard]] const std::string& str() const { return text_; }
    [[nodiscard]] bool empty() const { return text_.empty(); }
    [[nodiscard]] Path parent() const;
    [[nodiscard]] std::string_view fileName() const;
    [[nodiscard]] Path operator/(std::string_view more) const;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 in the generated comparison for a pointer.
    auto operator<=>(const Path&) const = default;

private:
    std::string text_;
};

class Archive;

/// A file on disk or in an archive. It stays readable after its tree is gone, and from several threads at once.
struct File {
    std::string name;                  ///< Within its mount, in its own letter case, with forward slashes.
    std::filesystem::path diskPath;    ///< The file itself, or the archive that holds it.
    std::shared_ptr<Archive> archive;  ///< Null for a loose file.
    size_t entry = 0;                  ///< Index in the archive.

    std::string folder{};  ///< Where in the mount its archive's entries start, if not at the root.

    /// For messages: `dir/a.mis`, or `dir/pack.vl2!missions/a.mis`.
    [[nodiscard]] std::string label() const;
    /// Throws base::InputError.
    [[nodiscard]] std::string read() const;
};

[[nodiscard]] bool isArchiveName(const std::filesystem::path& path);  ///< Ends in .vl2 or .zip.

/// The files of one archive, in its own order, but for those with `..` or an absolute name. Throws base::InputError.
[[nodiscard]] std::vector<File> listArchive(const std::filesystem::path& archive);

/// The same entry in the archive as it is now; a loose file as it is. Throws base::InputError.
[[nodiscard]] File listedAgain(const File& file);

/// A file on disk, or `archive!entry`. Throws base::InputError if the archive has no such entry.
[[nodiscard]] File fileNamed(const std::string& name);

enum class Depth { Top, All };

/// The files of a folder and of the archives in it, weakest first. Hidden sub-folders, such as `.git`, are left out.
/// The folder's copy in Windows' VirtualStore is laid over it; see virtual_store.h.
/// A .vl2's entries start at the root. `dir/name.zip` is the folder `dir/name`, as in Torque; but it may be a
/// renamed .vl2, so its entries are listed at the root as well.
/// Archives and sub-folders that cannot be read go to `problems` as warnings of code "unreadable", and links that lead
/// out of the folder as notes of code "outside-link". Throws base::InputError if the folder itself cannot be read.
[[nodiscard]] std::vector<File> listFolder(const std::filesystem::path& folder, Depth depth,
                                           std::vector<base::Diagnostic>& problems);

class FileTree {
public:
    /// Lays `files` over the tree, each at `under / folder / name`; a later one replaces an earlier one.
    void mount(const std::vector<File>& files, const Path& under = {});

    [[nodiscard]] const File* find(const Path& path) const;
    [[nodiscard]] const std::map<Path, File>& files() const { return files_; }

private:
    std::map<Path, File> files_;
};

}  // namespace vfs
