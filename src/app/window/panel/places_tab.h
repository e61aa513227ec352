// The mission's game types, and its flags, equipment, spawns and cameras.
#pragma once

#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"

namespace app {

/// Returns what the user's click asks the window for.
std::optional<Action> showPlacesTab(MissionSession& session);

}  // namespace app
