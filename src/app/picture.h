// From a Look to pixels, and from pixels to a file: the same for the window, `render` and `bench`.
#pragma once

#include <filesystem>

#include "app/look.h"
#include "render/renderer.h"

namespace app {

/// `split` is the share of the width that the left half of a comparison gets.
render::Counters drawLook(render::Renderer& renderer, const Look& look, const formats::Mission& mission,
                          const formats::Object& sky, const render::Frame& frame, float split = 0.5f);

[[nodiscard]] std::string differenceTitle(const Comparison& sides);
/// Writes on the picture what it takes to read it: the name of each side, and the key of its view.
void label(formats::Image& picture, const Look& look, float split = 0.5f);

[[nodiscard]] bool isJpegName(const std::filesystem::path& path);

/// As a JPEG if the name says so, else as a PNG. Throws base::InputError, also rather than replace a file of another
/// kind.
void savePicture(const std::filesystem::path& path, const formats::Image& image,
                 formats::Channels channels = formats::Channels::Rgb);

/// A name in the working folder that no file has yet.
[[nodiscard]] std::filesystem::path screenshotPath(const std::string& missionName);

/// As many of those asked for as the driver has, with a warning if that is fewer. Needs a context.
[[nodiscard]] int samplesFor(std::optional<int> asked, int usual);

}  // namespace app
