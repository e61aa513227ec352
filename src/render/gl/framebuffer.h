// Framebuffer objects, with or without multisample antialiasing (MSAA). In OpenGL 2.1 both are optional extensions.
#pragma once

#include <optional>

#include "render/gl/driver_support.h"
#include "render/gl/target.h"

namespace render::gl {

struct FramebufferKind {
    static void create(GLuint& name) { glGenFramebuffersEXT(1, &name); }
    static void destroy(GLuint name) { glDeleteFramebuffersEXT(1, &name); }
};
struct RenderbufferKind {
    static void create(GLuint& name) { glGenRenderbuffersEXT(1, &name); }
    static void destroy(GLuint name) { glDeleteRenderbuffersEXT(1, &name); }
};

/// A framebuffer object with a colour buffer and a depth buffer.
class Framebuffer {
public:
    [[nodiscard]] static bool isSupported() { return GLAD_GL_EXT_framebuffer_object != 0; }
    /// The most samples that a pixel can have; 1 if the driver has no MSAA.
    [[nodiscard]] static int maxSamples();

    /// Leaves the binding as it was. Throws GlError.
    explicit Framebuffer(glm::ivec2 size) : Framebuffer(size, 1) {}
    /// Falls back to one sample if the driver fails at more, and then leaves a warning in `driver`.
    [[nodiscard]] static Framebuffer withSamples(glm::ivec2 size, int samples, DriverSupport& driver);

    [[nodiscard]] glm::ivec2 size() const { return size_; }
    [[nodiscard]] Target target() const;
    /// The colour buffer. With MSAA, it holds what the target last resolved.
    [[nodiscard]] GLuint texture() const { return texture_.name(); }

private:
    struct Multisampled {
        Object<RenderbufferKind> color;
        Object<RenderbufferKind> depth;
        Object<FramebufferKind> framebuffer;
    };

    Framebuffer(glm::ivec2 size, int samples);
    void attachTexture(GLint format);
    void addMultisampled(int samples);

    glm::ivec2 size_;
    Texture texture_;
    Object<RenderbufferKind> depth_;
    Object<FramebufferKind> framebuffer_;
    std::optional<Multisampled> multisampled_;
};

}  // namespace render::gl
