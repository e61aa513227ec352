#pragma once

#include "app/window/session/mission_session.h"

namespace app {

/// Shows a list that flies the camera to a place. Returns whether the sight map is wanted.
bool showPlacesTab(MissionSession& session);

}  // namespace app
