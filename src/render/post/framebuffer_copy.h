#pragma once

#include "render/gl/objects.h"

namespace render {

/// A texture that takes copies of the framebuffer, so that a full-screen pass can read what has been drawn.
class FramebufferCopy {
public:
    /// `format` chooses the colour buffer or the depth buffer. The texture stays bound to that unit.
    void take(GLenum unit, GLenum format, glm::ivec2 size);
    [[nodiscard]] GLuint texture() const { return texture_.name(); }

private:
    gl::Texture texture_;
    glm::ivec2 size_{0};
};

}  // namespace render
