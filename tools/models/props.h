// Small things that people left behind, standing on the origin.
#pragma once

#include "write/dts.h"

namespace art {

/// A sandstone column; with a capital if `whole`, else snapped off.
[[nodiscard]] std::vector<DetailLevel> column(float height, bool whole, uint32_t seed);
[[nodiscard]] std::vector<DetailLevel> obelisk();

/// Where a lamp post's flame is.
inline constexpr vec3 lampPostFlame{0.0f, 0.9f, 3.75f};
[[nodiscard]] std::vector<DetailLevel> lampPost();

[[nodiscard]] std::vector<DetailLevel> flag();

/// Afloat at z = 0, and pointing along Y.
[[nodiscard]] std::vector<DetailLevel> rowingBoat();

/// A fire on a stand, part of a building. Its light belongs `brazierFlame` above its foot.
inline constexpr float brazierFlame = 1.7f;
[[nodiscard]] Mesh brazier();

}  // namespace art
