// Draws what a Look asks for. The window, `render` and `bench` all draw through these functions.
#pragma once

#include "app/options/look.h"
#include "render/renderer.h"

namespace app {

/// A Look and a Sky, resolved into the renderer's plain data. With the same scene and frame, equal values give the same
/// picture.
struct PictureSettings {
    render::Settings left;                  ///< Without a comparison, these settings are the whole picture's.
    std::optional<render::Settings> right;  ///< The other side of a split view or of a difference view.
    float split = 0.5f;                     ///< The left side's share of the width.

    bool operator==(const PictureSettings&) const = default;
};

/// `sky` is the mission's Sky with the user's edits.
[[nodiscard]] PictureSettings resolveLook(const Look& look, const formats::Mission& mission, const formats::Object& sky,
                                          float split = 0.5f);

render::Counters drawPicture(render::Renderer& renderer, const PictureSettings& settings, const render::Frame& frame,
                             const render::gl::Target& target);

/// Returns the MSAA samples to use, and warns if the driver has fewer than the user asked for. Needs a GL context.
[[nodiscard]] int chooseSamples(std::optional<int> asked, int byDefault);

}  // namespace app
