// Culls the terrain's triangles one by one. Without this, only whole patches and clusters of triangles are culled.
#pragma once

#include <array>

#include "render/culling/culler.h"

namespace render {

/// Whether a triangle faces away from `eye`, or is hidden by the culler's rules.
[[nodiscard]] bool isTriangleHidden(const std::array<glm::vec3, 3>& corners, glm::vec3 eye, const Culler& culler);

}  // namespace render
