// The full-screen passes that work from the depth buffer. They run after the opaque surfaces, and throw GlError.
#pragma once

#include "render/gl/target.h"
#include "render/post/framebuffer_copy.h"
#include "render/shading/programs.h"

namespace render {

class DepthEffects {
public:
    /// Fogs the picture, for a model that works from the depth buffer.
    void applyFog(const View& view, const gl::Target& target, Programs& programs, const FogShader& fog);
    /// Screen-space ambient occlusion. It darkens creases by `mix(occlusion, 1, amount)`, with the amount of fog that
    /// each pixel really got, so it never shows through fog.
    void applySsao(const View& view, const gl::Target& target, Programs& programs);

private:
    void copyColorAndDepth(const View& view, const gl::Target& target);

    bool hasAlpha_ = false;  ///< Whether the driver has said that the target has an alpha channel.
    FramebufferCopy color_;
    FramebufferCopy depth_;
    FramebufferCopy occlusion_;
};

}  // namespace render
