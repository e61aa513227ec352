// Labels in the view, on the mission's places, the figure and the pinned wishes.
#pragma once

#include "app/window/gui/widgets.h"
#include "app/window/session/mission_session.h"

namespace app::hud {

enum class Markers {
    NoPlaces,
    MainPlaces,  ///< Flags and objectives, or else generators, and any other place but a camera when it is near.
    AllPlaces,
};

/// No marker is drawn within `covered`.
void showMarkers(const MissionSession& session, glm::vec2 viewSize, Markers markers, std::vector<gui::Rect> covered);

}  // namespace app::hud
