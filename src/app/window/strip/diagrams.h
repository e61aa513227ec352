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

/// Where along the camera's axis a player is no longer drawn.
struct Vanishing {
    float distance = 0.0f;  ///< Metres.
    bool isCutOff = false;  ///< The world ends there, before the fog has hidden the player.
};

[[nodiscard]] Vanishing findVanishing(const fog::CameraFog& fog);

}  // namespace app
