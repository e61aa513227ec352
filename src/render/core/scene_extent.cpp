#include "render/core/scene_extent.h"

#include <algorithm>

namespace render {

SceneExtent::SceneExtent(const scene::Scene& scene) : heights(scene.heightRange) {
    const auto addHeights = [&](float low, float high) {
        heights = {std::min(heights.low, low), std::max(heights.high, high)};
    };
    const auto addObject = [&](const base::Box& box, glm::vec3 fogSample) {
        addHeights(std::min(box.min.z, fogSample.z), std::max(box.max.z, fogSample.z));
        maxFogSampleOffset = std::max(maxFogSampleOffset, box.farthestFrom(fogSample));
    };
    for (const scene::ShapeInstance& shape : scene.shapes) addObject(shape.bounds, shape.origin);
    for (const scene::ForceField& field : scene.forceFields) addObject(field.bounds(), field.toWorld[3]);
    for (const scene::PointLight& light : scene.lights) {
        addObject({light.position - light.radius, light.position + light.radius}, light.position);
    }
    for (const scene::Precipitation& weather : scene.precipitation)
        weatherReach = std::max(weatherReach, weather.reach());

    // Water and interiors are fogged at their vertices, so what counts is the size of their largest polygon.
    for (const scene::Water& water : scene.waters) {
        const glm::vec3 corner(water.corner, water.surface - water.waveMagnitude);
        addObject({corner, corner + glm::vec3(glm::vec2(water.patchSize()), 2.0f * water.waveMagnitude)}, corner);
    }
    std::vector<float> widestSurfaces;
    for (const scene::InteriorModel& model : scene.interiorModels) {
        float& widest = widestSurfaces.emplace_back();
        for (const formats::InteriorSurface& surface : model.interior->surfaces) {
            if (surface.vertexCount > 0)
                widest = std::max(widest, glm::length(model.interior->boundsOf(surface).size()));
        }
    }
    for (const scene::InteriorInstance& interior : scene.interiors) {
        addHeights(interior.bounds.min.z, interior.bounds.max.z);
        maxFogSampleOffset =
            std::max(maxFogSampleOffset, widestSurfaces[interior.model] * base::greatestScale(interior.toWorld));
    }
}

}  // namespace render
