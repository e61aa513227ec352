// The strip of pictures under the view, which explain the fog on the ray under the crosshair.
#pragma once

#include "app/window/gui/fog_texture_view.h"
#include "app/window/strip/side_view.h"

namespace app {

class Diagrams {
public:
    /// Fills the current window.
    void show(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView);

private:
    SideView sideView_;
};

/// Returns the colour of a model's curve in the plot.
[[nodiscard]] glm::vec4 curveColor(std::string_view model);

/// Returns the metres along the camera's axis at which a player is no longer drawn, if there is such a distance within
/// `reach`.
[[nodiscard]] std::optional<float> vanishingDistance(const fog::CameraFog& fog, float reach);

}  // namespace app
