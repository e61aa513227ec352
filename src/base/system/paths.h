// Text is UTF-8 everywhere in the program. It becomes a path, and comes back from one, only here.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace base {

[[nodiscard]] std::filesystem::path pathOf(std::string_view text);

/// How messages name a path: with forward slashes on every system.
[[nodiscard]] std::string labelOf(const std::filesystem::path& path);

/// From the root, with no `.` or `..` in it.
[[nodiscard]] std::filesystem::path fullPath(const std::filesystem::path& path);

/// With every link on the way followed. It must exist.
[[nodiscard]] std::filesystem::path realPath(const std::filesystem::path& path, std::error_code& error);

/// Where a link leads, which may be another.
[[nodiscard]] std::filesystem::path linkTarget(const std::filesystem::path& link, std::error_code& error);

}  // namespace base
