#include "scene/load/starting_pose.h"

#include "base/limits.h"
#include "formats/script/values.h"

namespace scene {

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
