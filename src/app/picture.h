// From a Look to pixels, and from pixels to a file: the same for the window, `render` and `bench`.
#pragma once

#include <filesystem>

#include "app/look.h"
#include "render/renderer.h"

namespace app {

/// `split` is the share of the width that the left half of a comparison gets.
render::Counters drawLook(render::Renderer& renderer, const Look& look, const formats::Object& sky,
                          const render::Frame& frame, float split = 0.5f);

/// Writes what has been drawn as a PNG.
void savePicture(const std::filesystem::path& path, glm::ivec2 size);

/// A name in the working folder that no file has yet.
[[nodiscard]] std::filesystem::path screenshotPath(const std::string& missionName);

}  // namespace app
