// What the program asks of files and folders. Use these in place of the operations of std::filesystem, which on Windows
// stop at paths of 260 characters. Nothing here throws.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <system_error>
#include <tuple>

namespace base {

enum class FileKind { None, File, Folder, Other };

struct FileStatus {
    FileKind kind = FileKind::None;
    uint64_t size = 0;  ///< In bytes.
    std::chrono::system_clock::time_point modified{};
    bool isReadOnly = false;
    std::error_code error{};  ///< Says why the kind is None.
};

/// It follows links.
[[nodiscard]] FileStatus statusOf(const std::filesystem::path& path);

[[nodiscard]] inline bool exists(const std::filesystem::path& path) { return statusOf(path).kind != FileKind::None; }
[[nodiscard]] inline bool isFile(const std::filesystem::path& path) { return statusOf(path).kind == FileKind::File; }
[[nodiscard]] inline bool isFolder(const std::filesystem::path& path) {
    return statusOf(path).kind == FileKind::Folder;
}

/// A symbolic link or, on Windows, a junction. It need not lead anywhere.
[[nodiscard]] bool isLink(const std::filesystem::path& path);

/// Whether both exist, and are names of one file or folder.
[[nodiscard]] bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b);

struct FolderEntry {
    std::filesystem::path path;
    FileKind kind = FileKind::None;  ///< For a link, this is the kind of what it leads to.
    bool isLink = false;
};

/// Visits the entries in the disk's own order. An exception from `visit` passes through.
[[nodiscard]] std::error_code forEachEntry(const std::filesystem::path& folder,
                                           const std::function<void(const FolderEntry&)>& visit);

/// Makes the folder, and any above it that are missing.
[[nodiscard]] std::error_code makeFolders(const std::filesystem::path& folder);
[[nodiscard]] std::error_code removeFile(const std::filesystem::path& path);

}  // namespace base
