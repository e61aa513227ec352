#pragma once

#include <string>

#include "kit/baker.h"

namespace art {

/// Bakes the building's light, and gives a .dif of interior version 0 with one detail level and one zone.
/// It holds what is drawn, but no BSP tree or collision hulls.
[[nodiscard]] std::string writeInterior(const Building& building);

}  // namespace art
