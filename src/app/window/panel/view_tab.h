#pragma once

#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"
#include "app/window/workbench/preferences.h"

namespace app {

/// Shows the switches, the split view and the user's preferences.
std::optional<Action> showViewTab(MissionSession& session, Preferences& preferences);

}  // namespace app
