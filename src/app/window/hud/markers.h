// Labels in the view, on the mission's places and on the figure.
#pragma once

#include "app/window/session/frame_fog.h"

namespace app::hud {

enum class Markers {
    FigureOnly,
    MainPlaces,  ///< Flags and objectives, and any other place but a camera when it is near.
    AllPlaces,
};

void showMarkers(const MissionSession& session, const FrameFog& frameFog, glm::vec2 viewSize, Markers markers);

}  // namespace app::hud
