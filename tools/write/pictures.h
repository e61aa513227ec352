// Pictures to JPEG and PNG files.
#pragma once

#include "kit/grid.h"
#include "write/bytes.h"

namespace art {

enum class Layout { GreyAlpha = 2, Rgb = 3, Rgba = 4 };

[[nodiscard]] std::string writePng(const Picture& picture, Layout layout);

/// Adds `assets/textures/NAME`: a JPEG if the picture is opaque, else a PNG.
void addTexture(Files& files, std::string_view name, const Picture& picture);

}  // namespace art
