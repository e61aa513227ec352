// The land of Beggar's Run: a canyon that runs north through the origin, between mesas of level beds.
#pragma once

#include "kit/land.h"

namespace art {

inline constexpr float desertFloor = 110.0f;

[[nodiscard]] Land sculptDesert(uint32_t seed);

/// The weights of sand, scree, red rock and pale rock.
[[nodiscard]] Grid<vec4> coverDesert(const Land& land, uint32_t seed);

}  // namespace art
