#pragma once

#include <optional>

#include "scene/scene.h"

namespace scene {

/// Metres along the unit `direction` to the first ground or building, if one is within `reach`. Shapes do not count.
[[nodiscard]] std::optional<float> castRay(const Scene& scene, glm::vec3 from, glm::vec3 direction, float reach);

}  // namespace scene
