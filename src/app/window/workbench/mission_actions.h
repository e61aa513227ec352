#pragma once

#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"

namespace app {

/// Performs an action that changes the look, the camera or the document. It ignores any other action.
void performOnMission(MissionSession& session, Action action);

}  // namespace app
