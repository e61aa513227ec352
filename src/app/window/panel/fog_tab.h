// The widgets for the game's own fog: the distances, the colour, the volumes and the storm. Each writes its field as
// text, just as it will be saved.
#pragma once

#include "app/window/session/frame_fog.h"

namespace app {

void showFogTab(MissionSession& session, const FrameFog& frameFog);

}  // namespace app
