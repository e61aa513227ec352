#pragma once

#include <string>

#include "kit/baker.h"

namespace art {

/// Bakes the building's light, and gives a .dif of interior version 0 with one detail level.
/// Its BSP tree tells the zones apart. Nothing in it is solid, and it has no collision hulls.
[[nodiscard]] std::string writeInterior(const Building& building);

}  // namespace art
