// Rock. Boulders are shapes; spires and arches are buildings, so that they cast shadows.
#pragma once

#include "kit/baker.h"
#include "write/dts.h"

namespace art {

/// Of about `radii`, around the origin.
[[nodiscard]] std::vector<DetailLevel> boulder(const Material& material, vec3 radii, uint32_t seed);

/// A weathered pillar of sandstone with a cap. It goes on 8 metres below the origin.
[[nodiscard]] Building rockSpire(float radius, float height, uint32_t seed);

/// A natural bridge along X. Its feet go on 8 metres below the origin.
[[nodiscard]] Building rockArch(float span, float height, uint32_t seed);

}  // namespace art
