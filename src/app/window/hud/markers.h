// Labels in the view, on the mission's places, the figure and the pinned wishes.
#pragma once

#include "app/window/session/mission_session.h"

namespace app::hud {

enum class Markers {
    NoPlaces,
    MainPlaces,  ///< Flags and objectives, or else generators, and any other place but a camera when it is near.
    AllPlaces,
};

void showMarkers(const MissionSession& session, glm::vec2 viewSize, Markers markers);

}  // namespace app::hud
