// Whole files to and from the disk. Every failure is a base::InputError that names the file and the cause.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/limits.h"
#include "base/system/paths.h"

namespace vfs {

/// Refuses a `size` above `limit`, which is a whole number of mebibytes.
void checkFileSize(const std::string& label, uint64_t size, uint64_t limit);

/// Of a regular file of at most `limit` bytes.
[[nodiscard]] uint64_t sizeOfFile(const std::filesystem::path& path, uint64_t limit);

/// Regular files only.
[[nodiscard]] std::string readFile(const std::filesystem::path& path, uint64_t limit = base::limits::fileBytes);

/// Up to `count` bytes of a regular file, from the offset `first` on.
[[nodiscard]] std::string readPart(const std::filesystem::path& path, uint64_t first, size_t count);

/// The first bytes of a regular file; empty if there is no such file.
[[nodiscard]] std::string readStart(const std::filesystem::path& path, size_t count);

/// Changes when the file does, even if its size and its time stay the same. Never throws.
[[nodiscard]] size_t fingerprintOf(const std::filesystem::path& path);

/// All or nothing: a failure leaves any old file whole and no new one. Keeps the old file's mode, group and extended
/// attributes, writes through a symbolic link, and refuses a file that is marked read-only.
/// Returns what the old file had and the new one has not, worded for its owner.
std::vector<std::string> writeFile(const std::filesystem::path& path, std::string_view bytes);

struct Replacement {
    std::optional<std::filesystem::path> backup{};  ///< If this save made it.
    std::vector<std::string> losses{};              ///< As from writeFile.
};

/// Saves an edit of a file that held `original` when it was read, and refuses if it holds anything else now.
/// What is overwritten is first kept as `NAME.bak`, unless that exists: the oldest version is the one worth keeping.
Replacement saveEdited(const std::filesystem::path& path, std::string_view original, std::string_view edited);

/// Replaces the characters that a name from an archive may hold, and no file's can on Windows.
[[nodiscard]] std::string safeFileName(const std::string& name);

/// `stem` + `ending` in that folder, numbered if need be so that it names no file yet.
[[nodiscard]] std::filesystem::path unusedPath(const std::filesystem::path& folder, const std::string& stem,
                                               const std::string& ending);

}  // namespace vfs
