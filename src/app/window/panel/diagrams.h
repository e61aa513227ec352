// The strip of pictures under the view, which explain the fog on the ray under the crosshair.
#pragma once

#include "app/window/panel/side_view.h"

namespace app {

class Diagrams {
public:
    /// Fills the current window.
    void show(Workbench& bench, const FogFacts& facts, FogPicture& picture);

private:
    SideView side_;
};

/// Metres along the camera's axis at which a player is no longer drawn, if there is such a distance within `reach`.
[[nodiscard]] std::optional<float> vanishingDistance(const fog::CameraFog& fog, float reach);

}  // namespace app
