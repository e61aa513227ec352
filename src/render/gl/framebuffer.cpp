#include "render/gl/framebuffer.h"

#include <fmt/core.h>

#include <algorithm>

#include "render/gl/state.h"
#include "render/gl/texture_upload.h"

namespace render::gl {

int Framebuffer::maxSamples() {
    const bool hasMsaa = isSupported() && GLAD_GL_EXT_framebuffer_blit != 0 && GLAD_GL_EXT_framebuffer_multisample != 0;
    return hasMsaa ? std::max(getInteger(GL_MAX_SAMPLES_EXT), 1) : 1;
}

Framebuffer::Framebuffer(glm::ivec2 size, int samples) : size_(size) {
    const GLint maxSide = getInteger(GL_MAX_RENDERBUFFER_SIZE_EXT);
    if (size.x > maxSide || size.y > maxSide) {
        throw GlError(fmt::format("the driver draws no picture wider or higher than {} pixels", maxSide));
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
        attach(multisampledColor_, GL_RGBA8, GL_COLOR_ATTACHMENT0_EXT);
    } else {
        bindClamped(texture_, GL_LINEAR);
        // BGRA is a window's order of bytes, so a copy to the window need not reorder them.
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size.x, size.y, 0, GL_BGRA, GL_UNSIGNED_BYTE, nullptr);
        glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_COLOR_ATTACHMENT0_EXT, GL_TEXTURE_2D, texture_.name(), 0);
    }
    if (glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT) != GL_FRAMEBUFFER_COMPLETE_EXT) {
        throw GlError(fmt::format("the driver cannot draw into a picture of {} x {} pixels", size.x, size.y));
    }
}

Framebuffer::Binding::Binding(const Framebuffer& framebuffer, GLenum target)
    : target_(target),
      previous_(getInteger(target == GL_READ_FRAMEBUFFER_EXT ? GL_READ_FRAMEBUFFER_BINDING_EXT
                                                             : GL_FRAMEBUFFER_BINDING_EXT)) {
    glBindFramebufferEXT(target, framebuffer.framebuffer_.name());
}

bool MultisampleResolver::resolve(glm::ivec2 size, GLbitfield buffers) {
    if (Framebuffer::maxSamples() == 1 || getInteger(GL_SAMPLE_BUFFERS) == 0 ||
        getInteger(GL_FRAMEBUFFER_BINDING_EXT) == 0)
        return false;
    if (!resolved_ || resolved_->size() != size) resolved_.emplace(size);
    const Framebuffer::Binding binding(*resolved_, GL_DRAW_FRAMEBUFFER_EXT);
    // The scissor of a split view would leave its neighbouring pixels stale.
    glPushAttrib(GL_SCISSOR_BIT);
    glDisable(GL_SCISSOR_TEST);
    glBlitFramebufferEXT(0, 0, size.x, size.y, 0, 0, size.x, size.y, buffers, GL_NEAREST);
    glPopAttrib();
    return true;
}

GLuint MultisampleResolver::textureOf(const Framebuffer& framebuffer) {
    const Framebuffer::Binding binding(framebuffer);
    return (resolve(framebuffer.size(), GL_COLOR_BUFFER_BIT) ? *resolved_ : framebuffer).texture();
}

formats::Image readPixels(glm::ivec2 size) {
    formats::Image image(size.x, size.y);
    MultisampleResolver().read(size, GL_COLOR_BUFFER_BIT, [&] {
        glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    });
    checkErrors();
    for (formats::Pixel& pixel : image.pixels) pixel.a = 255;
    for (int y = 0; y < size.y / 2; ++y) {
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    }
    return image;
}

}  // namespace render::gl
