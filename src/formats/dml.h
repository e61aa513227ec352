// Reads the two kinds of texture list: a sky's .dml and an animated material's .ifl.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace formats {

/// The names in order, from the text or the binary form. Throws base::InputError.
[[nodiscard]] std::vector<std::string> readMaterialList(std::string_view bytes, const std::string& file);

/// The first image that an .ifl names, or "".
[[nodiscard]] std::string readFirstFrame(std::string_view bytes);

}  // namespace formats
