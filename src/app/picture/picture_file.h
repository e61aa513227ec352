// Saves pictures without ever replacing a file of another kind.
#pragma once

#include <filesystem>

#include "formats/image/image.h"

namespace app {

[[nodiscard]] bool isJpegName(const std::filesystem::path& path);

/// Writes a JPEG if the name says so, and otherwise a PNG. Throws base::InputError.
void savePicture(const std::filesystem::path& path, const formats::Image& image,
                 formats::Channels channels = formats::Channels::Rgb);

/// Returns a name in the working folder that no file has yet.
[[nodiscard]] std::filesystem::path screenshotPath(const std::string& missionName);

}  // namespace app
