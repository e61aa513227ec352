// Whole files to and from the disk. Every failure is a base::InputError that names the file and the cause.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace vfs {

/// How messages name a path: UTF-8 on every system, with forward slashes.
[[nodiscard]] std::string labelOf(const std::filesystem::path& path);

/// Refuses a `size` above `limit`, which is a whole number of mebibytes.
void checkFileSize(const std::string& label, uint64_t size, uint64_t limit);
/// Of a regular file of at most `limit` bytes.
[[nodiscard]] uint64_t sizeOfFile(const std::filesystem::path& path, uint64_t limit);

/// Regular files only, of at most base::limits::fileBytes.
[[nodiscard]] std::string readFile(const std::filesystem::path& path);

/// All or nothing: a failure leaves any old file whole and no new one. Keeps the old file's mode, writes through a
/// symbolic link, and refuses a file that is marked read-only.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Saves an edit of a file that held `original` when it was read, and refuses if it holds anything else now.
/// What is overwritten is first kept as `NAME.bak`, unless that exists: the oldest version is the one worth keeping.
/// Returns the backup's path if this call made it.
std::optional<std::filesystem::path> saveEdited(const std::filesystem::path& path, std::string_view original,
                                                std::string_view edited);

}  // namespace vfs
