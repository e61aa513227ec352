// The parts of the Fog tab that concern the fog volumes.
#pragma once

#include "app/window/session/frame_fog.h"

namespace app {

/// Shows the groups for the soft mist, the three volumes and the storm. `sky` is the document's, without any preview.
void showVolumeGroups(MissionSession& session, const FrameFog& frameFog, const fog::Sky& sky);

}  // namespace app
