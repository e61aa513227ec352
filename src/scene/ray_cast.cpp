#include "scene/ray_cast.h"

#define GLM_ENABLE_EXPERIMENTAL
#include <algorithm>
#include <glm/gtx/intersect.hpp>

#include "base/bisect.h"

namespace scene {
namespace {

std::optional<float> castOnGround(const Terrain& terrain, glm::vec3 from, glm::vec3 direction, float reach) {
    const auto under = [&](float distance) {
        const glm::vec3 point = from + direction * distance;
        return point.z <= terrain.heightAt(point);
    };
    const float step = std::max(terrain.squareSize / 4.0f, reach / 4096.0f);
    bool wasUnder = under(0.0f);
    for (int i = 0; static_cast<float>(i) * step < reach; ++i) {
        const float before = static_cast<float>(i) * step;
        const float beyond = std::min(before + step, reach);
        const bool isUnder = under(beyond);
        if (isUnder && !wasUnder) {
            const float met = base::bisect(before, beyond, 16, under);
            if (terrain.isSolidAt(from + direction * met)) return met;
        }
        wasUnder = isUnder;
    }
    return {};
}

bool mayMeet(const base::Box& box, glm::vec3 from, glm::vec3 direction, float reach) {
    const float along = glm::clamp(glm::dot(box.centre() - from, direction), 0.0f, reach);
    return glm::distance(from + direction * along, box.centre()) <= glm::length(box.size()) / 2.0f;
}

}  // namespace

std::optional<float> castRay(const Scene& scene, glm::vec3 from, glm::vec3 direction, float reach) {
    std::optional<float> nearest = scene.terrain ? castOnGround(*scene.terrain, from, direction, reach) : std::nullopt;
    for (const InteriorInstance& instance : scene.interiors) {
        if (!mayMeet(instance.bounds, from, direction, nearest.value_or(reach))) continue;
        const glm::mat4 toLocal = glm::inverse(instance.toWorld);
        const glm::vec3 origin(toLocal * glm::vec4(from, 1.0f));
        const glm::vec3 travel(toLocal * glm::vec4(direction, 0.0f));
        const formats::Interior& interior = *scene.interiorModels[instance.model].interior;
        for (const formats::InteriorSurface& surface : interior.surfacesOf(0)) {
            if (glm::dot(surface.normal, travel) > 0.0f) continue;
            for (uint32_t k = 2; k < surface.vertexCount; ++k) {
                const formats::InteriorVertex* corners = &interior.stripOf(surface)[k - 2];
                glm::vec2 within;
                float distance = 0.0f;
                if (glm::intersectRayTriangle(origin, travel, corners[0].position, corners[1].position,
                                              corners[2].position, within, distance) &&
                    distance >= 0.0f && distance < nearest.value_or(reach)) {
                    nearest = distance;
                }
            }
        }
    }
    return nearest;
}

}  // namespace scene
