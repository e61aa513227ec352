// The engine lights a whole shape by what lies straight above and below the centre of its box.
#include <numbers>

#include "base/limits.h"
#include "base/parallel.h"
#include "scene/light/baking.h"
#include "scene/rays/ray_caster.h"

namespace scene {
namespace {

constexpr float interiorReach = 100.0f;  ///< Metres, up and down.
constexpr float terrainReach = 10.0f;    ///< Metres down.

float mean(glm::vec3 color) { return (color.r + color.g + color.b) / 3.0f; }

/// The engine blends the lightmap's texels at the corners of the triangle, so a pool of light in the middle of a large
/// floor does not count.
glm::vec3 floorLightAt(const Scene& scene, const InteriorPoint& point) {
    const InteriorInstance& instance = scene.interiors[point.instance];
    const formats::Interior& interior = *scene.interiorModels[instance.model].interior;
    const int lightmap = interior.surfaces[point.surface].lightmap;
    if (lightmap < 0) return glm::vec3(1.0f);
    const LightmapPlace& place = instance.lightmaps[lightmap];
    const formats::Image& atlas = scene.textures[place.atlas].image;
    const glm::vec2 size(atlas.width, atlas.height);
    glm::vec3 light(0.0f);
    for (int corner = 0; corner < 3; ++corner) {
        const glm::vec2 uv = interior.vertices[point.vertices[corner]].lightmapUv * place.scale + place.offset;
        const glm::ivec2 texel(glm::clamp(uv * size, glm::vec2(0.0f), size - 1.0f));
        light += glm::vec3(atlas.at(texel.x, texel.y)) * (point.weights[corner] / 255.0f);
    }
    return light;
}

/// Returns the brightness of the terrain's light below the point, or 1 if there is no terrain near enough.
float terrainBrightnessBelow(const Scene& scene, glm::vec3 point) {
    if (!scene.terrain || !scene.terrain->isSolidAt(point)) return 1.0f;
    const float height = point.z - scene.terrain->heightAt(point);
    if (height < 0.0f || height > terrainReach) return 1.0f;
    return mean(scene.terrain->lightAt(point)) / 255.0f;
}

std::vector<Sun> sunsOn(const Scene& scene, const RayCaster& rays, glm::vec3 centre) {
    const bool isRoofed = rays.castOnInteriors({centre, {0.0f, 0.0f, 1.0f}}, interiorReach).has_value();
    if (const auto floor =
            isRoofed ? rays.castOnInteriors({centre, {0.0f, 0.0f, -1.0f}}, interiorReach) : std::nullopt) {
        const glm::vec3 light = floorLightAt(scene, *floor);
        return {{glm::vec3(1.0f, 1.0f, -1.0f) * std::numbers::inv_sqrt3_v<float>, 0.3f * light, 0.7f * light}};
    }
    const float brightness = isRoofed ? 1.0f : terrainBrightnessBelow(scene, centre);
    std::vector<Sun> suns = scene.suns;
    for (Sun& sun : suns) sun.color *= glm::clamp(brightness - mean(sun.ambient), 0.0f, 1.0f);
    return suns;
}

}  // namespace

void lightShapes(Scene& scene) {
    const LightFinder lights(scene.lights);
    const RayCaster rays(scene);
    base::parallelFor(scene.shapes.size(), [&](size_t i) {
        ShapeInstance& shape = scene.shapes[i];
        shape.suns = sunsOn(scene, rays, glm::clamp(shape.bounds.centre(), -1e7f, 1e7f));
        shape.lights = lights.reaching(shape.bounds, base::limits::lightsOnShape);
    });
}

}  // namespace scene
