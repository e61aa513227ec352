#include "scene/ray_cast.h"

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/intersect.hpp>

#include "base/limits.h"
#include "formats/values.h"

namespace scene {
namespace {

std::optional<float> castOnGround(const Terrain& terrain, glm::vec3 from, glm::vec3 direction, float reach) {
    const auto above = [&](float distance) {
        const glm::vec3 point = from + direction * distance;
        return point.z > terrain.heightAt(point);
    };
    const float step = std::max(terrain.squareSize / 4.0f, reach / 4096.0f);
    bool wasAbove = above(0.0f);
    for (int i = 1; static_cast<float>(i - 1) * step < reach; ++i) {
        float beyond = std::min(static_cast<float>(i) * step, reach);
        const bool isAbove = above(beyond);
        if (wasAbove && !isAbove) {
            float before = static_cast<float>(i - 1) * step;
            for (int halving = 0; halving < 16; ++halving) {
                const float middle = (before + beyond) / 2.0f;
                (above(middle) ? before : beyond) = middle;
            }
            if (terrain.isSolidAt(from + direction * beyond)) return beyond;
        }
        wasAbove = isAbove;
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
        for (const formats::InteriorSurface& surface : interior.surfaces) {
            if (glm::dot(surface.normal, travel) > 0.0f) continue;
            for (uint32_t k = 2; k < surface.vertexCount; ++k) {
                const formats::InteriorVertex* corners = &interior.vertices[surface.firstVertex + k - 2];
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

Pose startingPose(const Scene& scene, const formats::Mission& mission) {
    if (!scene.observers.empty()) return scene.observers.front();

    const formats::Object* area = mission.first("MissionArea");
    const glm::vec4 bounds =
        glm::clamp(formats::toVec4(area != nullptr ? area->text("area") : "", {-256, -256, 512, 512}),
                   -base::limits::coordinate / 2.0f, base::limits::coordinate / 2.0f);
    const glm::vec2 middle(bounds.x + bounds.z / 2.0f, bounds.y + bounds.w / 2.0f);
    glm::vec3 subject(middle, scene.terrain ? scene.terrain->heightAt(middle) : 0.0f);
    for (const char* kind : {"TSStatic", "InteriorInstance", "SpawnSphere"}) {
        const formats::Object* object = mission.first(kind);
        if (object != nullptr && Placement::of(*object).isSane()) subject = Placement::of(*object).position;
    }

    // From behind the subject, so that the rest of the map lies beyond it.
    const glm::vec2 inward = middle - glm::vec2(subject);
    const glm::vec2 heading = glm::length(inward) > 1.0f ? glm::normalize(inward) : glm::vec2(0.0f, 1.0f);
    constexpr float standOff = 70.0f;
    glm::vec3 eye(glm::vec2(subject) - heading * standOff, subject.z + 25.0f);
    for (int i = 0; i <= 8 && scene.terrain; ++i) {
        const glm::vec2 between = glm::vec2(eye) + heading * (standOff * static_cast<float>(i) / 8.0f);
        eye.z = std::max(eye.z, scene.terrain->heightAt(between) + 20.0f);
    }
    return {eye, Pose::looking(eye, glm::vec3(heading, 0.0f)).yaw, -10.0f};
}

}  // namespace scene
