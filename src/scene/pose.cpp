#include "scene/pose.h"

#include <cmath>

#include "base/limits.h"
#include "formats/script/values.h"

namespace scene {

Pose Pose::looking(glm::vec3 position, glm::vec3 direction) {
    return {position, glm::degrees(std::atan2(direction.x, direction.y)),
            glm::degrees(std::atan2(direction.z, std::hypot(direction.x, direction.y)))};
}

glm::vec3 Pose::forward() const {
    const float level = std::cos(glm::radians(pitch));
    return {std::sin(glm::radians(yaw)) * level, std::cos(glm::radians(yaw)) * level, std::sin(glm::radians(pitch))};
}

glm::vec3 Pose::right() const { return {std::cos(glm::radians(yaw)), -std::sin(glm::radians(yaw)), 0.0f}; }

Placement Placement::of(const formats::Object& object) {
    return {formats::toVec3(object.text("position"), glm::vec3(0.0f)), formats::toRotation(object.text("rotation")),
            formats::toVec3(object.text("scale"), glm::vec3(1.0f))};
}

bool Placement::isSane() const {
    const glm::vec3 largest = glm::max(glm::abs(position), glm::abs(scale));
    return glm::all(glm::lessThanEqual(largest, glm::vec3(base::limits::coordinate)));
}

glm::mat4 Placement::matrix() const {
    return {glm::vec4(rotation[0] * scale.x, 0.0f), glm::vec4(rotation[1] * scale.y, 0.0f),
            glm::vec4(rotation[2] * scale.z, 0.0f), glm::vec4(position, 1.0f)};
}

}  // namespace scene
