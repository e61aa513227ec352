#include <algorithm>
#include <future>

#include "scene/light/baking.h"

namespace scene {
namespace {

/// Finds the terrain's shadows by a line sweep, and returns for each lightmap texel the height below which it is
/// shaded.
///
/// Rows of texels are visited in the direction in which the light travels. A row inherits the top of the shadow from
/// the row before, lowered by the light's fall over one texel, and passes on the higher of that and its own height. The
/// sweep goes over the block twice, so that shadows wrap round its edge.
std::vector<float> sweepShadows(const Terrain& terrain, glm::vec3 direction) {
    const int along = sweepAxis(direction);
    const int across = 1 - along;
    const float run = std::abs(direction[along]);
    if (run < 1e-4f) return {};
    const float drift = direction[across] / run;
    const float fall = direction.z / run * terrain.squareSize / 2.0f;
    const int upwind = drift > 0.0f ? -1 : 1;

    std::vector<float> surface(size_t{Terrain::lightSide} * Terrain::lightSide);
    for (int i = 0; i < Terrain::lightSide * Terrain::lightSide; ++i)
        surface[i] = terrain.heightAt(terrain.placeOfLight({i % Terrain::lightSide, i / Terrain::lightSide}));

    std::vector<float> heights(surface.size());
    std::vector<float> before(Terrain::lightSide, -1e6f);
    std::vector<float> carried(Terrain::lightSide);
    for (int step = 0; step < 2 * Terrain::lightSide; ++step) {
        glm::ivec2 texel;
        texel[along] = direction[along] > 0.0f ? step : -step;
        for (int k = 0; k < Terrain::lightSide; ++k) {
            texel[across] = k;
            const float shadow =
                glm::mix(before[k], before[(k + upwind) & (Terrain::lightSide - 1)], std::abs(drift)) + fall;
            heights[Terrain::lightIndexOf(texel)] = shadow;
            carried[k] = std::max(shadow, surface[Terrain::lightIndexOf(texel)]);
        }
        before.swap(carried);
    }
    return heights;
}

}  // namespace

float SunRays::pastTerrain(const Terrain& terrain, glm::vec3 point) const {
    if (shadowHeights.empty()) return 1.0f;
    const glm::vec2 place = terrain.toGrid(point) * 2.0f;
    const glm::ivec2 texel(glm::floor(place));
    const glm::vec2 within = glm::fract(place);
    const auto row = [&](int y) {
        return glm::mix(shadowHeights[Terrain::lightIndexOf({texel.x, y})],
                        shadowHeights[Terrain::lightIndexOf({texel.x + 1, y})], within.x);
    };
    const float shadow = glm::mix(row(texel.y), row(texel.y + 1), within.y);
    const float edge = terrain.squareSize / 8.0f;
    return glm::clamp(1.0f + (point.z - shadow) / edge, 0.0f, 1.0f);
}

std::vector<SunRays> traceSuns(const Scene& scene) {
    std::vector<SunRays> traced;
    for (const Sun& sun : scene.suns) {
        auto heights = std::async(std::launch::async, [&] {
            return scene.terrain ? sweepShadows(*scene.terrain, sun.direction) : std::vector<float>();
        });
        traced.push_back({sun, ShadowGrid(scene, sun.direction), heights.get()});
    }
    return traced;
}

}  // namespace scene
