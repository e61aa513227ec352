#pragma once

#include "app/window/workbench.h"

namespace app {

/// A list that flies the camera to a place. Returns whether the sight map is wanted.
bool showPlacesTab(Workbench& bench);

}  // namespace app
