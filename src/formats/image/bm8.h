// Tribes 2's own paletted pictures. image.h is the public face.
#pragma once

#include <string>
#include <string_view>

#include "formats/image/image.h"

namespace formats {

/// The format has no signature, but one word of its header is always 1, as it is in no other picture that we read.
[[nodiscard]] bool looksLikeBm8(std::string_view bytes);

/// Throws base::InputError.
[[nodiscard]] size_t bm8PixelCount(std::string_view bytes, const std::string& file);

/// The largest mip level. Throws base::InputError.
[[nodiscard]] Image readBm8(std::string_view bytes, const std::string& file);

}  // namespace formats
