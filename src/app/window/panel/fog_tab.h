// The widgets for the game's own fog: the distances, the colours, the volumes and the storm. Each writes its field as
// text, just as it will be saved.
#pragma once

#include "app/window/session/frame_fog.h"
#include "app/window/workbench/action.h"

namespace app {

/// Returns what one of its buttons asks the window for.
std::optional<Action> showFogTab(MissionSession& session, const FrameFog& frameFog);

}  // namespace app
