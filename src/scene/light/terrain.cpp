#include <algorithm>

#include "base/limits.h"
#include "base/parallel.h"
#include "scene/light/baking.h"

namespace scene {
namespace {

/// The engine gives a grid point the normal of one triangle, in the square that starts there.
glm::vec3 pointNormal(const Terrain& terrain, glm::ivec2 point) {
    const auto height = [&](int right, int up) { return terrain.height(point.x + right, point.y + up); };
    const int row = (point.x + point.y) % 2 == 0 ? 1 : 0;
    return glm::normalize(glm::vec3(height(0, row) - height(1, row), height(0, 0) - height(0, 1), terrain.squareSize));
}

glm::vec3 texelNormal(const Terrain& terrain, glm::ivec2 texel) {
    const glm::ivec2 low = texel >> 1;
    const glm::ivec2 high = (texel + 1) >> 1;
    return glm::normalize(pointNormal(terrain, low) + pointNormal(terrain, {high.x, low.y}) +
                          pointNormal(terrain, {low.x, high.y}) + pointNormal(terrain, high));
}

/// The share that interiors leave in the sun, of the terrain from `corner` to the next texel each way.
float pastInteriors(const Terrain& terrain, const ShadowGrid& interiors, glm::vec2 corner) {
    const auto litShare = [&](std::span<const int> samples) {
        int lit = 0;
        for (const int sample : samples) {
            const glm::vec2 place = corner + (glm::vec2(sample % 4, sample / 4) + 0.5f) * (terrain.squareSize / 8.0f);
            lit += interiors.shades({place, terrain.heightAt(place)}) ? 0 : 1;
        }
        return static_cast<float>(lit) / static_cast<float>(samples.size());
    };
    // Four samples of the sixteen tell whether an edge is near.
    const float rough = litShare(std::array{1, 7, 8, 14});
    if (rough == 0.0f || rough == 1.0f) return rough;
    return 0.25f * rough + 0.75f * litShare(std::array{0, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 15});
}

/// How much of a sun's colour reaches a texel, interiors aside.
float sunOnTerrain(const Terrain& terrain, const SunRays& rays, glm::ivec2 texel) {
    const glm::vec3 direction = rays.sun.direction;
    if (direction.z >= 0.0f) return 0.0f;
    // Where the engine sweeps the block backward, it starts a texel short, and so moves the light by one.
    const int axis = sweepAxis(direction);
    if (direction[axis] < 0.0f) --texel[axis];
    const bool shaded = !rays.shadowHeights.empty() && terrain.heightAt(terrain.placeOfLight(texel)) <
                                                           rays.shadowHeights[Terrain::lightIndexOf(texel)];
    return shaded ? 0.0f : std::max(-glm::dot(texelNormal(terrain, texel), direction), 0.0f);
}

float mean(glm::vec3 color) { return (color.r + color.g + color.b) / 3.0f; }

}  // namespace

void lightTerrain(Scene& scene, std::span<const SunRays> suns) {
    if (!scene.terrain) return;
    Terrain& terrain = *scene.terrain;
    // The light repeats with the block, so each texel looks for shadows in the repeat where the interiors are.
    base::Box interiorBounds;
    for (const InteriorInstance& interior : scene.interiors) interiorBounds.add(interior.bounds);
    const glm::vec2 middle =
        interiorBounds.empty() ? glm::vec3(0.0f) : glm::clamp(interiorBounds.centre(), -1e6f, 1e6f);
    const float period = terrain.squareSize * Terrain::side;

    terrain.light = formats::Image(Terrain::lightSide, Terrain::lightSide);
    base::parallelFor(Terrain::lightSide, [&](size_t row) {
        for (glm::ivec2 texel(0, row); texel.x < Terrain::lightSide; ++texel.x) {
            glm::vec2 place = terrain.placeOfLight(texel);
            place += glm::round((middle - place) / period) * period;
            glm::vec3 light(0.0f);
            for (const SunRays& rays : suns) {
                float lit = sunOnTerrain(terrain, rays, texel);
                if (lit > 0.0f && !interiorBounds.empty()) lit *= pastInteriors(terrain, rays.interiors, place);
                light += rays.sun.ambient + rays.sun.color * lit;
            }
            constexpr float steps = 31.0f;  // The engine keeps 5 bits.
            light = glm::floor(glm::min(light, 1.0f) * steps + 0.5f) / steps;
            terrain.light.at(texel.x, texel.y) = formats::Pixel(light * 255.0f + 0.5f, 255);
        }
    });
}

void lightShapes(Scene& scene) {
    const LightFinder lights(scene.lights);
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
        shape.lights = lights.reaching(shape.bounds, base::limits::lightsOnShape);
    });
}

}  // namespace scene
