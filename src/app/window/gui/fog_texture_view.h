// The fog texture as the window shows it: far on the left, high at the top, over a chessboard.
#pragma once

#include "app/window/session/frame_fog.h"
#include "fog/fog_texture.h"
#include "render/gl/objects.h"

namespace app {

class FogTextureView {
public:
    /// Shows a widget `side` across, with a ring round the texel that `marked` would sample. A model that has no fog
    /// texture gets the same table of its own fog.
    void show(const FrameFog& frameFog, float side, std::optional<glm::vec3> marked = {});

private:
    fog::FogTexture texels_;
    render::gl::Texture texture_;
};

}  // namespace app
