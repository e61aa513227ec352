// Light that is worked out once, as the game does when a mission loads.
#pragma once

#include "scene/light/hill_shading.h"
#include "scene/light/shadow_grid.h"

namespace scene {

/// One sun, and what stands in its way.
struct SunRays {
    Sun sun;
    ShadowGrid interiors;
    std::optional<HillShading> hills;  ///< There is none without a terrain, or under a vertical sun.
};

/// The result refers to the scene's terrain and interiors.
[[nodiscard]] std::vector<SunRays> traceSuns(const Scene& scene);

void lightTerrain(Scene& scene, std::span<const SunRays> suns);
/// Gives each instance its own lightmaps, packed into atlases.
void lightInteriors(Scene& scene, std::span<const SunRays> suns);
/// This comes after the other two, since a shape takes its light from the terrain or the floor below it.
void lightShapes(Scene& scene);

}  // namespace scene
