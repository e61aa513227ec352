#include <algorithm>

#include "base/limits.h"
#include "base/parallel.h"
#include "scene/light/baking.h"

namespace scene {
namespace {

constexpr int side = Terrain::lightSide;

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
            glm::vec2 place = terrain.placeOfLight(texel);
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
    base::parallelFor(scene.shapes.size(), [&](size_t i) {
        ShapeInstance& shape = scene.shapes[i];
        float brightness = 1.0f;
        const glm::vec3 centre = glm::clamp(shape.bounds.centre(), -1e7f, 1e7f);
        if (scene.terrain) {
            const float above = centre.z - scene.terrain->heightAt(centre);
            const glm::ivec2 texel(glm::round(scene.terrain->toGrid(centre) * 2.0f));
            if (above >= -shape.bounds.size().z / 2.0f && above <= 10.0f) {
                brightness = mean(scene.terrain->light.pixels[Terrain::lightIndexOf(texel)]) / 255.0f;
            }
        }
        shape.sunShare = glm::clamp(brightness - mean(scene.suns.front().ambient), 0.0f, 1.0f);
        shape.lights = lightsReaching(scene.lights, shape.bounds, base::limits::lightsOnShape);
    });
}

}  // namespace scene
