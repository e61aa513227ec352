// Text is UTF-8 everywhere in the program. It becomes a path, and comes back from one, only here.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace base {

[[nodiscard]] std::filesystem::path pathOf(std::string_view text);

/// How messages name a path: with forward slashes on every system.
[[nodiscard]] std::string labelOf(const std::filesystem::path& path);

/// From the root, with no `.` or `..` in it.
[[nodiscard]] std::filesystem::path fullPath(const std::filesystem::path& path);

}  // namespace base
