// The program's surroundings, as each system has them. All text is UTF-8.
#pragma once

#include <filesystem>
#include <string>

namespace base::system {

/// Empty if it is not set.
[[nodiscard]] std::string environment(const char* name);

/// Where this user's settings and rescued edits belong. It may not exist yet; empty if the system names no such place.
[[nodiscard]] std::filesystem::path userFolder();

}  // namespace base::system
