// Labels in the view, on the mission's places and on the figure.
#pragma once

#include "app/window/panel/fog_picture.h"

namespace app::overlay {

/// `room` is the size of the view. Lesser places show only when near, unless `all` is set.
void showMarkers(const Workbench& bench, const FogFacts& facts, glm::vec2 room, bool all);

}  // namespace app::overlay
