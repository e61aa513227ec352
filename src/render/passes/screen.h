// Passes over the picture of the solid world, which work from a copy of it and of its depth. They throw GlError.
#pragma once

#include "render/gl/programs.h"
#include "render/gl/target.h"

namespace render {

class ScreenPasses {
public:
    /// For a model that is such a pass.
    void fogFromDepth(const View& view, Programs& programs, const FogShader& fog);
    /// Darkens creases by `mix(occlusion, 1, amount)`, with the amount that each pixel really got.
    void occlude(const View& view, Programs& programs);

private:
    /// A texture that takes copies of the picture.
    struct Copy {
        gl::Texture texture;
        glm::ivec2 size{0};

        void take(GLenum unit, GLenum format, glm::ivec2 pictureSize);
    };

    void copyPicture(const View& view);

    gl::Resolver resolver_;
    Copy picture_;
    Copy depth_;
    Copy occlusion_;
};

}  // namespace render
