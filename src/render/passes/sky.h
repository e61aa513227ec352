// The sky, in the order in which it is drawn. It goes on after the solid world, only where that has left a gap.
#pragma once

#include <numbers>

#include "render/draw/stage.h"
#include "render/gl/textures.h"

namespace render {

/// The box and the clouds, but not what solid fog would cover.
void addSky(const View& view, const SceneTextures& textures, DrawList& list);

/// The bans, or another model's fog over the sky; then the fog cells that it is seen through.
void addSkyFog(const Stage& stage, DrawList& list);

/// Where the sky is drawn for a direction that lies within the cube from -1 to 1.
[[nodiscard]] inline glm::vec3 skyPoint(const View& view, glm::vec3 direction) {
    return view.origin + direction * (view.drawDistance + 50.0f);
}

/// A ring of the sky's fog has this many corners, the first toward +X.
inline constexpr uint32_t ringCorners = 16;

/// The unit vector toward a corner of a ring.
[[nodiscard]] inline glm::vec2 ringCorner(uint32_t corner, uint32_t corners = ringCorners) {
    const float angle = 2.0f * std::numbers::pi_v<float> * static_cast<float>(corner) / static_cast<float>(corners);
    return {std::cos(angle), std::sin(angle)};
}

/// The height of a ring just under the solid ban's edge. The sky is left out below it.
[[nodiscard]] inline std::optional<float> skyFloor(const View& view) {
    if (view.skyRings.empty() || view.skyRings.front().alpha < 1.0f || view.skyRings.front().height < 0.0f) return {};
    return 0.995f * view.skyRings.front().height;
}

}  // namespace render
