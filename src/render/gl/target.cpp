#include "render/gl/target.h"

#include <fmt/core.h>

#include <algorithm>

namespace render::gl {

int Target::mostSamples() {
    return isSupported() && GLAD_GL_EXT_framebuffer_blit != 0 && GLAD_GL_EXT_framebuffer_multisample != 0
               ? std::max(integer(GL_MAX_SAMPLES_EXT), 1)
               : 1;
}

Target::Target(glm::ivec2 size, int samples) : size_(size) {
    const GLint largest = integer(GL_MAX_RENDERBUFFER_SIZE_EXT);
    if (size.x > largest || size.y > largest) {
        throw GlError(fmt::format("the driver draws no picture wider or higher than {} pixels", largest));
    }
    const Binding binding(*this);
    const auto attach = [&](const Object<RenderbufferKind>& buffer, GLenum format, GLenum attachment) {
        glBindRenderbufferEXT(GL_RENDERBUFFER_EXT, buffer.name());
        if (samples > 1) {
            glRenderbufferStorageMultisampleEXT(GL_RENDERBUFFER_EXT, samples, format, size.x, size.y);
        } else {
            glRenderbufferStorageEXT(GL_RENDERBUFFER_EXT, format, size.x, size.y);
        }
        glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, attachment, GL_RENDERBUFFER_EXT, buffer.name());
    };
    attach(depth_, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT_EXT);
    if (samples > 1) {
        attach(samples_, GL_RGBA8, GL_COLOR_ATTACHMENT0_EXT);
    } else {
        bindClamped(texture_, GL_LINEAR);
        // In a window's order of bytes, which llvmpipe stretches twice as fast.
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size.x, size.y, 0, GL_BGRA, GL_UNSIGNED_BYTE, nullptr);
        glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_COLOR_ATTACHMENT0_EXT, GL_TEXTURE_2D, texture_.name(), 0);
    }
    if (glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT) != GL_FRAMEBUFFER_COMPLETE_EXT) {
        throw GlError(fmt::format("the driver cannot draw into a picture of {} x {} pixels", size.x, size.y));
    }
}

Target::Binding::Binding(const Target& target, GLenum which)
    : which_(which),
      before_(
          integer(which == GL_READ_FRAMEBUFFER_EXT ? GL_READ_FRAMEBUFFER_BINDING_EXT : GL_FRAMEBUFFER_BINDING_EXT)) {
    glBindFramebufferEXT(which, target.framebuffer_.name());
}

bool Resolver::resolve(glm::ivec2 size, GLbitfield buffers) {
    if (Target::mostSamples() == 1 || integer(GL_SAMPLE_BUFFERS) == 0 || integer(GL_FRAMEBUFFER_BINDING_EXT) == 0)
        return false;
    if (!resolved_ || resolved_->size() != size) resolved_.emplace(size);
    const Target::Binding binding(*resolved_, GL_DRAW_FRAMEBUFFER_EXT);
    // The scissor of a split view would leave its neighbouring pixels stale.
    glPushAttrib(GL_SCISSOR_BIT);
    glDisable(GL_SCISSOR_TEST);
    glBlitFramebufferEXT(0, 0, size.x, size.y, 0, 0, size.x, size.y, buffers, GL_NEAREST);
    glPopAttrib();
    return true;
}

GLuint Resolver::textureOf(const Target& target) {
    const Target::Binding binding(target);
    return (resolve(target.size(), GL_COLOR_BUFFER_BIT) ? *resolved_ : target).texture();
}

}  // namespace render::gl
