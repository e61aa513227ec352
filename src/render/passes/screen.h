// Passes over the whole picture, which work from copies of it and of its depth. They throw GlError.
#pragma once

#include "render/gl/programs.h"
#include "render/gl/target.h"

namespace render {

/// A texture that takes copies of the picture.
struct PictureCopy {
    gl::Texture texture;
    glm::ivec2 size{0};

    /// Leaves it bound to that unit.
    void take(GLenum unit, GLenum format, glm::ivec2 pictureSize);
};

class ScreenPasses {
public:
    /// For a model that is such a pass.
    void fogFromDepth(const View& view, Programs& programs, const FogShader& fog);
    /// Darkens creases by `mix(occlusion, 1, amount)`, with the amount that each pixel really got.
    void occlude(const View& view, Programs& programs);

private:
    void copyPicture(const View& view);

    gl::Resolver resolver_;
    PictureCopy picture_;
    PictureCopy depth_;
    PictureCopy occlusion_;
};

class DifferencePass {
public:
    void remember(glm::ivec2 size);
    /// Replaces the picture by its gap from the remembered one, times differenceGain.
    void subtract(glm::ivec2 size);

private:
    gl::Resolver resolver_;
    std::array<PictureCopy, 2> sides_;
};

}  // namespace render
