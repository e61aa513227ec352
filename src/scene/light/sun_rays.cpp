#include <future>

#include "scene/light/baking.h"

namespace scene {

std::vector<SunRays> traceSuns(const Scene& scene) {
    std::vector<SunRays> traced;
    for (const Sun& sun : scene.suns) {
        auto hills = std::async(std::launch::async, [&] {
            return scene.terrain && !sun.isVertical() ? std::optional(HillShading(*scene.terrain, sun)) : std::nullopt;
        });
        traced.push_back({sun, ShadowGrid(scene, sun.direction), hills.get()});
    }
    return traced;
}

}  // namespace scene
