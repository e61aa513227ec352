#include "render/post/framebuffer_copy.h"

#include "render/gl/texture_upload.h"

namespace render {

void FramebufferCopy::take(GLenum unit, GLenum format, glm::ivec2 size) {
    glActiveTexture(GL_TEXTURE0 + unit);
    gl::bindClamped(texture_, GL_NEAREST);
    if (size == size_) {
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, size.x, size.y);
    } else {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, size.x, size.y, 0);
    }
    size_ = size;
    glActiveTexture(GL_TEXTURE0);
}

}  // namespace render
