// What it takes to replace a file safely, which differs from one system to the next. vfs/disk.h is the public face.
// Each function throws std::system_error.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace base::system {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, CloseFile>;

/// Others may go on writing, renaming and deleting it.
[[nodiscard]] OpenFile openToRead(const std::filesystem::path& path);

/// Moves to `offset` bytes from the start, which may be past 2 GiB. Returns false on failure, and does not throw.
[[nodiscard]] bool seek(std::FILE* file, uint64_t offset);

/// Fails if anything has that name.
[[nodiscard]] OpenFile createNew(const std::filesystem::path& path);

/// Fails if the user may not write to that file. It is left as it is.
void requireWritable(const std::filesystem::path& path);

/// Gives a new file the owner, group, rights and extended attributes of `model`, and says what of them it could not.
[[nodiscard]] std::vector<std::string> inheritFrom(const std::filesystem::path& model, std::FILE* file);

void flushToDisk(std::FILE* file);

/// How many names the file has; 0 if there is no such file.
[[nodiscard]] uint64_t countHardLinks(const std::filesystem::path& path);

/// Renames `staged` to `target` in one step, over any file of that name, and waits until the disk knows of it.
void moveOver(const std::filesystem::path& staged, const std::filesystem::path& target);

}  // namespace base::system
