// Repeating textures for shapes and buildings.
#pragma once

#include "kit/grid.h"

namespace art {

struct Masonry {
    vec3 dark{0.4f};
    vec3 light{0.7f};
    vec3 stain{0.3f};  ///< Of the mortar, and of what runs down the wall.
    ivec2 blocks{4, 8};
};

[[nodiscard]] Picture paintMasonry(const Masonry& style, uint32_t seed);
/// Dressed stone, cut with bands of lozenges and teeth.
[[nodiscard]] Picture paintCarving(const Masonry& style, uint32_t seed);
[[nodiscard]] Picture paintShingles(vec3 dark, vec3 light, uint32_t seed);

/// Sandstone in level beds.
[[nodiscard]] Picture paintStrata(vec3 dark, vec3 light, uint32_t seed);
[[nodiscard]] Picture paintBoulder(vec3 stone, vec3 growth, uint32_t seed);

/// The grain runs down the picture.
[[nodiscard]] Picture paintBark(vec3 dark, vec3 light, uint32_t seed);
[[nodiscard]] Picture paintPlanks(vec3 dark, vec3 light, uint32_t seed);

[[nodiscard]] Picture paintFire(uint32_t seed);
/// Leaded glass with a light behind it.
[[nodiscard]] Picture paintLitGlass(vec3 dim, vec3 bright, uint32_t seed);

}  // namespace art
