// The mapper's wishes, and a button for each change of the fog that meets them.
#pragma once

#include "app/window/session/mission_session.h"

namespace app {

/// Pointing at a solution sets the session's preview. Returns whether the solver is still at work.
bool showSolveTab(MissionSession& session);

}  // namespace app
