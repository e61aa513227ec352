#pragma once

#include "render/passes/pass_context.h"

namespace render {

/// A halo round each point light.
class GlowPass {
public:
    explicit GlowPass(const gl::TextureUploader& uploader);

    void record(const PassContext& context) const;

private:
    gl::Texture texture_;
};

}  // namespace render
