#include "base/parallel.h"
#include "scene/light/baking.h"

namespace scene {
namespace {

/// Only the interiors over the home block cast shadows, and those then repeat with it.
glm::vec3 lightOnTexel(std::span<const SunRays> suns, glm::ivec2 texel) {
    glm::vec3 light(0.0f);
    for (const SunRays& rays : suns) {
        // The engine skips a vertical sun here, with its ambient light.
        if (!rays.hills) continue;
        float share = rays.hills->sunlightOn(texel);
        if (share > 0.0f && !rays.interiors.empty()) share *= rays.interiors.litShareOf(rays.hills->groundOf(texel));
        // The engine adds a sun's four samples to what the texel holds and then divides by four, so each sun leaves a
        // quarter of those before it.
        light = glm::min(light / 4.0f + rays.sun.ambient + rays.sun.color * share, 1.0f);
    }
    return light;
}

}  // namespace

void lightTerrain(Scene& scene, std::span<const SunRays> suns) {
    if (!scene.terrain) return;
    formats::Image& image = scene.terrain->light = formats::Image(Terrain::lightSide, Terrain::lightSide);
    // Both engines keep 5 bits. Torque rounds to them, and Tribes 2 rounds down.
    const float rounding = scene.engine == formats::Engine::Torque ? 0.5f : 0.0f;
    base::parallelFor(Terrain::lightSide, [&](size_t row) {
        for (glm::ivec2 texel(0, row); texel.x < Terrain::lightSide; ++texel.x) {
            const glm::ivec3 level(lightOnTexel(suns, texel) * float{Terrain::maxLightLevel} + rounding);
            image.at(texel.x, texel.y) =
                formats::Pixel((level * 255 + Terrain::maxLightLevel / 2) / Terrain::maxLightLevel, 255);
        }
    });
}

}  // namespace scene
