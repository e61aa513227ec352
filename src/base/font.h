// The typeface that is built into the program, so that text looks the same everywhere.
#pragma once

#include <span>

namespace base {

/// A TrueType file.
[[nodiscard]] std::span<const unsigned char> fontFile();

}  // namespace base
