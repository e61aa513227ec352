// Terrain textures. The coloured ones cover 64 metres, so they keep clear of large features, which would be seen
// to repeat. The detail ones cover about 8 metres, and are multiplied in near the camera.
#pragma once

#include "kit/grid.h"

namespace art {

[[nodiscard]] Picture paintSand(vec3 dark, vec3 light, uint32_t seed);
[[nodiscard]] Picture paintScree(vec3 soil, vec3 stone, uint32_t seed);
/// Cliffs stretch a texture into upright streaks; a `roughness` below 1 keeps those from drowning level beds.
[[nodiscard]] Picture paintCrag(vec3 dark, vec3 light, float roughness, uint32_t seed);
[[nodiscard]] Picture paintTurf(vec3 lush, vec3 dry, uint32_t seed);

[[nodiscard]] Picture paintSandDetail(uint32_t seed);
[[nodiscard]] Picture paintGrassDetail(uint32_t seed);

[[nodiscard]] Picture paintWater(vec3 deep, vec3 crest, uint32_t seed);

}  // namespace art
