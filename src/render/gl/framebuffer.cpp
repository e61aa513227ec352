#include "render/gl/framebuffer.h"

#include <fmt/core.h>

#include <algorithm>

#include "render/gl/state.h"
#include "render/gl/texture_upload.h"

namespace render::gl {
namespace {

/// When this is destroyed, it binds the framebuffer that was bound when it was made.
class SavedBinding {
public:
    SavedBinding() = default;
    ~SavedBinding() { glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, name_); }
    SavedBinding(const SavedBinding&) = delete;
    SavedBinding& operator=(const SavedBinding&) = delete;

private:
    GLuint name_ = getInteger(GL_FRAMEBUFFER_BINDING_EXT);
};

void attachRenderbuffer(const Object<RenderbufferKind>& buffer, GLenum attachment, glm::ivec2 size, int samples) {
    const GLenum format = attachment == GL_DEPTH_ATTACHMENT_EXT ? GL_DEPTH_COMPONENT24 : GL_RGBA8;
    glBindRenderbufferEXT(GL_RENDERBUFFER_EXT, buffer.name());
    if (samples > 1) {
        glRenderbufferStorageMultisampleEXT(GL_RENDERBUFFER_EXT, samples, format, size.x, size.y);
    } else {
        glRenderbufferStorageEXT(GL_RENDERBUFFER_EXT, format, size.x, size.y);
    }
    glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, attachment, GL_RENDERBUFFER_EXT, buffer.name());
}

void checkComplete(glm::ivec2 size) {
    if (glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT) != GL_FRAMEBUFFER_COMPLETE_EXT) {
        throw GlError(fmt::format("the driver cannot draw into a picture of {} x {} pixels", size.x, size.y));
    }
}

}  // namespace

int Framebuffer::maxSamples() {
    const bool hasMsaa = isSupported() && GLAD_GL_EXT_framebuffer_blit != 0 && GLAD_GL_EXT_framebuffer_multisample != 0;
    return hasMsaa ? std::max(getInteger(GL_MAX_SAMPLES_EXT), 1) : 1;
}

Framebuffer::Framebuffer(glm::ivec2 size, int samples) : size_(size) {
    const GLint maxSide = getInteger(GL_MAX_RENDERBUFFER_SIZE_EXT);
    if (size.x > maxSide || size.y > maxSide) {
        throw GlError(fmt::format("the driver draws no picture wider or higher than {} pixels", maxSide));
    }
    const SavedBinding saved;
    // A resolve needs the very same format on both sides. Otherwise the format is left unsized, so that the driver can
    // take a window's order of bytes, and a copy to the window need not reorder them.
    attachTexture(samples > 1 ? GL_RGBA8 : GL_RGBA);
    if (samples > 1) addMultisampled(samples);
}

Framebuffer Framebuffer::withSamples(glm::ivec2 size, int samples, DriverSupport& driver) {
    std::optional<Framebuffer> antialiased;
    if (samples > 1) driver.attempt(OptionalFeature::Msaa, [&] { antialiased = Framebuffer(size, samples); });
    return antialiased ? std::move(*antialiased) : Framebuffer(size);
}

void Framebuffer::attachTexture(GLint format) {
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, framebuffer_.name());
    bindClamped(texture_, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, format, size_.x, size_.y, 0, GL_BGRA, GL_UNSIGNED_BYTE, nullptr);
    glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_COLOR_ATTACHMENT0_EXT, GL_TEXTURE_2D, texture_.name(), 0);
    attachRenderbuffer(depth_, GL_DEPTH_ATTACHMENT_EXT, size_, 1);
    checkComplete(size_);
}

void Framebuffer::addMultisampled(int samples) {
    // An earlier error must not be taken for a failure of these calls.
    static_cast<void>(takeError());
    const Multisampled& buffers = multisampled_.emplace();
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, buffers.framebuffer.name());
    attachRenderbuffer(buffers.color, GL_COLOR_ATTACHMENT0_EXT, size_, samples);
    attachRenderbuffer(buffers.depth, GL_DEPTH_ATTACHMENT_EXT, size_, samples);
    // A driver that refuses to resolve would show black, so that is tried once here.
    target().resolve(size_, GL_COLOR_BUFFER_BIT);
    const GLenum error = takeError();
    checkComplete(size_);
    if (error != GL_NO_ERROR) throw GlError(describeError(error));
}

Target Framebuffer::target() const {
    if (!multisampled_) return {.framebuffer = framebuffer_.name()};
    return {.framebuffer = multisampled_->framebuffer.name(), .resolvedFramebuffer = framebuffer_.name()};
}

}  // namespace render::gl
