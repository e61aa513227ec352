// Where the sky and its rings of fog stand round the camera.
#pragma once

#include <numbers>

#include "render/core/view.h"

namespace render {

/// Where the sky is drawn, for a direction that lies within the cube from -1 to 1. The sky is drawn at the far plane's
/// depth, so any scale would do that keeps it between the clip planes.
[[nodiscard]] inline glm::vec3 skyPoint(const View& view, glm::vec3 direction) {
    constexpr float minHalfWidth = 50.0f;
    return view.origin + direction * (view.drawDistance + minHalfWidth);
}

/// A ring of the sky's fog has this many corners, as in the engine.
inline constexpr uint32_t ringCorners = 16;

/// The level unit vector toward a corner of a ring. The first corner lies toward +X.
[[nodiscard]] inline glm::vec2 ringCorner(uint32_t corner, uint32_t corners = ringCorners) {
    const float angle = 2.0f * std::numbers::pi_v<float> * static_cast<float>(corner) / static_cast<float>(corners);
    return {std::cos(angle), std::sin(angle)};
}

// Below the lowest ring, opaque fog covers the sky, so the box and the clouds are cut off just under that ring. A strip
// of opaque fog starts lower still, and covers the cut. Both heights are shares of the lowest ring's.
inline constexpr float skyCutoffShare = 0.995f;
inline constexpr float cutoffCoverShare = 0.985f;

/// The height on the unit sphere below which the sky is not drawn, if there is one.
[[nodiscard]] inline std::optional<float> skyCutoff(const FogPlan& plan) {
    if (plan.skyRings.empty() || plan.skyRings.front().alpha < 1.0f || plan.skyRings.front().height < 0.0f) return {};
    return skyCutoffShare * plan.skyRings.front().height;
}

}  // namespace render
