// Light that is worked out once, as the game does when a mission loads.
#pragma once

#include "scene/light/shadow_grid.h"

namespace scene {

/// One sun, and what stands in its way.
struct SunRays {
    Sun sun;
    ShadowGrid interiors;
    /// For each texel of the terrain's light, the height below which the terrain shades it. Empty if it shades nothing.
    std::vector<float> shadowHeights;

    /// 0 in the terrain's shadow and 1 clear of it, with a soft edge. `terrain` is the one that was traced.
    [[nodiscard]] float pastTerrain(const Terrain& terrain, glm::vec3 point) const;
};

/// 0 for X or 1 for Y: the axis along which shadows are carried over the terrain.
[[nodiscard]] inline int sweepAxis(glm::vec3 direction) {
    return std::abs(direction.x) >= std::abs(direction.y) ? 0 : 1;
}

[[nodiscard]] std::vector<SunRays> traceSuns(const Scene& scene);

void lightTerrain(Scene& scene, std::span<const SunRays> suns);
/// After lightTerrain: a shape is as bright as the terrain that it stands on.
void lightShapes(Scene& scene);
/// Gives each instance its own lightmaps, packed into atlases.
void lightInteriors(Scene& scene, std::span<const SunRays> suns);

}  // namespace scene
