// Cut-out pictures of plants. Each grows up from the middle of its bottom edge.
#pragma once

#include <vector>

#include "kit/grid.h"

namespace art {

struct Greens {
    vec3 shade{0.0f};
    vec3 lit{0.0f};
};

/// A whole tree, half as wide as it is tall.
[[nodiscard]] Picture paintFir(const Greens& greens, uint32_t seed);
[[nodiscard]] Picture paintFirBough(const Greens& greens, uint32_t seed);

/// A whole tree, as wide as it is tall.
[[nodiscard]] Picture paintBroadleaf(const Greens& greens, uint32_t seed);
[[nodiscard]] Picture paintLeafSpray(const Greens& greens, uint32_t seed);

[[nodiscard]] Picture paintTuft(const Greens& greens, uint32_t seed);

}  // namespace art
