// The chunks of a PNG file: enough to find where one ends, and to bound it before the decoder sees it.
#pragma once

#include <string>
#include <string_view>

#include "formats/byte_reader.h"

namespace formats {

inline constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";

/// The whole PNG file that starts at the cursor.
std::string_view takePng(ByteReader& reader);

/// Width times height. Throws base::InputError past base::limits::imageSide.
[[nodiscard]] size_t pngPixelCount(std::string_view png, const std::string& file);

/// The same picture with its data no longer compressed. Left to itself the decoder would unpack gigabytes for a
/// picture of one pixel; this unpacks no more than the picture's size calls for. Throws base::InputError.
[[nodiscard]] std::string unpackPng(std::string_view png, const std::string& file);

}  // namespace formats
