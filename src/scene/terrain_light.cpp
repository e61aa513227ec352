#include <algorithm>

#include "base/parallel.h"
#include "scene/baking.h"

namespace scene {
namespace {

constexpr int side = Terrain::lightSide;

size_t texelIndex(glm::ivec2 texel) { return (texel.y & (side - 1)) * side + (texel.x & (side - 1)); }

glm::vec2 texelPlace(const Terrain& terrain, glm::ivec2 texel) { return terrain.toWorld(glm::vec2(texel) / 2.0f); }

/// Sweeps rows away from the sun, carrying the height of the shadow. Twice, so that shadows wrap round the block.
std::vector<float> sweepShadows(const Terrain& terrain, glm::vec3 direction) {
    const int along = std::abs(direction.x) > std::abs(direction.y) ? 0 : 1;
    const int across = 1 - along;
    const float run = std::abs(direction[along]);
    if (run < 1e-4f) return {};
    const float drift = direction[across] / run;
    const float fall = direction.z / run * terrain.squareSize / 2.0f;
    const int upwind = drift > 0.0f ? -1 : 1;

    std::vector<float> ground(size_t{side} * side);
    for (int i = 0; i < side * side; ++i) ground[i] = terrain.heightAt(texelPlace(terrain, {i % side, i / side}));

    std::vector<float> heights(ground.size());
    std::vector<float> before(side, -1e6f);
    std::vector<float> carried(side);
    for (int step = 0; step < 2 * side; ++step) {
        glm::ivec2 texel;
        texel[along] = direction[along] > 0.0f ? step : -step;
        for (int k = 0; k < side; ++k) {
            texel[across] = k;
            const float shadow = glm::mix(before[k], before[(k + upwind) & (side - 1)], std::abs(drift)) + fall;
            heights[texelIndex(texel)] = shadow;
            carried[k] = std::max(shadow, ground[texelIndex(texel)]);
        }
        before.swap(carried);
    }
    return heights;
}

/// The share of a texel that buildings leave in the sun.
float pastBuildings(const Terrain& terrain, const ShadowGrid& buildings, glm::vec3 point, glm::vec3 normal) {
    float lit = 0.0f;
    const glm::vec2 slope = -glm::vec2(normal) / normal.z;
    for (const glm::vec2 corner : {glm::vec2(-3, -1), glm::vec2(1, -3), glm::vec2(3, 1), glm::vec2(-1, 3)}) {
        const glm::vec2 offset = corner * terrain.squareSize / 16.0f;
        lit += buildings.shades(point + glm::vec3(offset, glm::dot(slope, offset) + 0.2f)) ? 0.0f : 0.25f;
    }
    return lit;
}

float mean(glm::vec3 color) { return (color.r + color.g + color.b) / 3.0f; }

}  // namespace

float SunRays::pastGround(const Terrain& terrain, glm::vec3 point) const {
    if (shadowHeights.empty()) return 1.0f;
    const glm::vec2 place = terrain.toGrid(point) * 2.0f;
    const glm::ivec2 texel(glm::floor(place));
    const glm::vec2 within = glm::fract(place);
    const auto row = [&](int y) {
        return glm::mix(shadowHeights[texelIndex({texel.x, y})], shadowHeights[texelIndex({texel.x + 1, y})], within.x);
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

void lightTerrain(Scene& scene, std::span<const SunRays> suns) {
    if (!scene.terrain) return;
    Terrain& terrain = *scene.terrain;
    // The light repeats with the block, so each texel looks for shadows in the repeat where the buildings are.
    base::Box town;
    for (const InteriorInstance& interior : scene.interiors) town.add(interior.bounds);
    const glm::vec2 middle = town.empty() ? glm::vec3(0.0f) : glm::clamp(town.centre(), -1e6f, 1e6f);
    const float period = terrain.squareSize * Terrain::side;

    terrain.light = formats::Image(side, side);
    base::parallelFor(side, [&](size_t row) {
        for (glm::ivec2 texel(0, row); texel.x < side; ++texel.x) {
            glm::vec2 place = texelPlace(terrain, texel);
            place += glm::round((middle - place) / period) * period;
            const glm::vec3 point(place, terrain.heightAt(place));
            const glm::vec3 normal = terrain.normalAt(place);
            glm::vec3 light(0.0f);
            for (const SunRays& rays : suns) {
                float lit = rays.sun.direction.z < 0.0f ? std::max(-glm::dot(normal, rays.sun.direction), 0.0f) : 0.0f;
                if (lit > 0.0f) lit *= rays.pastGround(terrain, point);
                if (lit > 0.0f && !town.empty()) lit *= pastBuildings(terrain, rays.buildings, point, normal);
                light += rays.sun.ambient + rays.sun.color * lit;
            }
            terrain.light.at(texel.x, texel.y) = formats::Pixel(glm::min(light, 1.0f) * 255.0f + 0.5f, 255);
        }
    });
}

void lightShapes(Scene& scene) {
    for (ShapeInstance& shape : scene.shapes) {
        float brightness = 1.0f;
        const glm::vec3 centre = glm::clamp(shape.bounds.centre(), -1e7f, 1e7f);
        if (scene.terrain) {
            const float above = centre.z - scene.terrain->heightAt(centre);
            const glm::ivec2 texel(glm::round(scene.terrain->toGrid(centre) * 2.0f));
            if (above >= -shape.bounds.size().z / 2.0f && above <= 10.0f) {
                brightness = mean(scene.terrain->light.pixels[texelIndex(texel)]) / 255.0f;
            }
        }
        shape.sunShare = glm::clamp(brightness - mean(scene.suns.front().ambient), 0.0f, 1.0f);
        shape.lights = lightsReaching(scene.lights, shape.bounds);
    }
}

}  // namespace scene
