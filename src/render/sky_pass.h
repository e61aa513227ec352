// The sky, in the order in which it is drawn. It goes on after the solid world, only where that has left a gap.
#pragma once

#include "render/fogger.h"
#include "render/textures.h"

namespace render {

/// The box and the clouds, but not what solid fog would cover.
void addSky(const View& view, const SceneTextures& textures, DrawList& list);

/// The bans, or another model's fog over the sky; then the fog cells that it is seen through.
/// `groundFog` is the view's fog texture, if it has one.
void addSkyFog(const View& view, const Fogger& fogger, const fog::FogTexture* groundFog, DrawList& list);

/// Where the sky is drawn for a direction that lies within the cube from -1 to 1.
[[nodiscard]] inline glm::vec3 skyPoint(const View& view, glm::vec3 direction) {
    return view.origin + direction * (view.drawDistance + 50.0f);
}

/// The sky is left out below `z = skyFloor * max(|x|, |y|)`, a pyramid that stays under the lowest ring.
[[nodiscard]] inline std::optional<float> skyFloor(const View& view) {
    if (view.skyRings.empty() || view.skyRings.front().alpha < 1.0f || view.skyRings.front().height < 0.0f) return {};
    return view.skyRings.front().height;
}

}  // namespace render
