// Pictures to draw into, other than the window.
#pragma once

#include <optional>

#include "render/gl/gl.h"

namespace render::gl {

struct FramebufferKind {
    static void create(GLuint& name) { glGenFramebuffersEXT(1, &name); }
    static void destroy(GLuint name) { glDeleteFramebuffersEXT(1, &name); }
};
struct RenderbufferKind {
    static void create(GLuint& name) { glGenRenderbuffersEXT(1, &name); }
    static void destroy(GLuint name) { glDeleteRenderbuffersEXT(1, &name); }
};

/// A picture with a depth buffer.
class Target {
public:
    [[nodiscard]] static bool isSupported() { return GLAD_GL_EXT_framebuffer_object != 0; }

    /// For each pixel; 1 if the driver cannot antialias.
    [[nodiscard]] static int mostSamples();

    /// Throws GlError.
    explicit Target(glm::ivec2 size, int samples = 1);

    [[nodiscard]] glm::ivec2 size() const { return size_; }
    /// With one sample, the picture.
    [[nodiscard]] GLuint texture() const { return texture_.name(); }

    /// While this lives, drawing and reading go to the target; or just one of them, by `which`.
    class Binding {
    public:
        explicit Binding(const Target& target, GLenum which = GL_FRAMEBUFFER_EXT);
        ~Binding() { glBindFramebufferEXT(which_, before_); }
        Binding(const Binding&) = delete;
        Binding& operator=(const Binding&) = delete;

    private:
        GLenum which_;
        GLuint before_;
    };

private:
    glm::ivec2 size_;
    Texture texture_;
    Object<RenderbufferKind> samples_;
    Object<RenderbufferKind> depth_;
    Object<FramebufferKind> framebuffer_;
};

/// An antialiased target cannot be read until each pixel's samples are made one.
class Resolver {
public:
    /// Calls `read()` with `buffers` of the picture that is being drawn ready for it. Throws GlError.
    template <typename Read>
    void read(glm::ivec2 size, GLbitfield buffers, const Read& read) {
        std::optional<Target::Binding> binding;
        if (resolve(size, buffers)) binding.emplace(*resolved_, GL_READ_FRAMEBUFFER_EXT);
        read();
    }

    /// The texture of a target's picture.
    [[nodiscard]] GLuint textureOf(const Target& target);

private:
    /// False if there is no need.
    bool resolve(glm::ivec2 size, GLbitfield buffers);

    std::optional<Target> resolved_;
};

}  // namespace render::gl
