#include "render/cull/extent.h"

#include <algorithm>

namespace render {

SceneExtent::SceneExtent(const scene::Scene& scene) : heights(scene.heightRange) {
    const auto span = [&](float low, float high) {
        heights = {std::min(heights.low, low), std::max(heights.high, high)};
    };
    const auto add = [&](const base::Box& box, glm::vec3 anchor) {
        span(std::min(box.min.z, anchor.z), std::max(box.max.z, anchor.z));
        fogSlack = std::max(fogSlack, box.farthestFrom(anchor));
    };
    for (const scene::ShapeInstance& shape : scene.shapes) add(shape.bounds, shape.origin);
    std::vector<float> widestSurfaces;
    for (const scene::InteriorModel& model : scene.interiorModels) {
        float& widest = widestSurfaces.emplace_back();
        for (const formats::InteriorSurface& surface : model.interior->surfaces) {
            if (surface.vertexCount > 0)
                widest = std::max(widest, glm::length(model.interior->boundsOf(surface).size()));
        }
    }
    for (const scene::InteriorInstance& interior : scene.interiors) {
        span(interior.bounds.min.z, interior.bounds.max.z);
        fogSlack = std::max(fogSlack, widestSurfaces[interior.model] * base::greatestScale(interior.toWorld));
    }
    for (const scene::ForceField& field : scene.forceFields) {
        add(base::Box{glm::vec3(0.0f), glm::vec3(1.0f)}.transformed(field.toWorld), field.toWorld[3]);
    }
    for (const scene::PointLight& light : scene.lights) {
        add({light.position - light.radius, light.position + light.radius}, light.position);
    }
    for (const scene::Water& water : scene.waters) {
        const glm::vec3 corner(water.corner, water.surface - water.waveMagnitude);
        add({corner, corner + glm::vec3(glm::vec2(water.patchSize()), 2.0f * water.waveMagnitude)}, corner);
    }
}

}  // namespace render
