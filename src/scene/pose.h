// Where things stand and look. Yaw 0 looks along +Y and 90 along +X; positive pitch looks up.
#pragma once

#include <glm/glm.hpp>

#include "formats/script/mis.h"

namespace scene {

struct Pose {
    glm::vec3 position{0.0f};
    float yaw = 0.0f;    ///< Degrees.
    float pitch = 0.0f;  ///< Degrees.

    [[nodiscard]] static Pose looking(glm::vec3 position, glm::vec3 direction);
    [[nodiscard]] glm::vec3 forward() const;
    [[nodiscard]] glm::vec3 right() const;
    [[nodiscard]] glm::vec3 up() const { return glm::cross(right(), forward()); }
    bool operator==(const Pose&) const = default;
};

/// An object's `position`, `rotation` and `scale`.
struct Placement {
    glm::vec3 position{0.0f};
    glm::mat3 rotation{1.0f};
    glm::vec3 scale{1.0f};

    [[nodiscard]] static Placement of(const formats::Object& object);
    /// False for numbers so large that they can only be garbage.
    [[nodiscard]] bool isSane() const;
    [[nodiscard]] glm::mat4 matrix() const;
};

}  // namespace scene
