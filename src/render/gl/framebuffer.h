// Framebuffer objects, with or without multisample antialiasing (MSAA). In OpenGL 2.1 both are optional extensions.
#pragma once

#include <optional>

#include "formats/image/image.h"
#include "render/gl/objects.h"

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

    /// Throws GlError.
    explicit Framebuffer(glm::ivec2 size, int samples = 1);

    [[nodiscard]] glm::ivec2 size() const { return size_; }
    /// The colour buffer. With MSAA it is no texture, and MultisampleResolver::textureOf gives one.
    [[nodiscard]] GLuint texture() const { return texture_.name(); }

    /// Binds a framebuffer until this is destroyed. By default it is bound for both drawing and reading.
    class Binding {
    public:
        explicit Binding(const Framebuffer& framebuffer, GLenum target = GL_FRAMEBUFFER_EXT);
        ~Binding() { glBindFramebufferEXT(target_, previous_); }
        Binding(const Binding&) = delete;
        Binding& operator=(const Binding&) = delete;

    private:
        GLenum target_;
        GLuint previous_;
    };

private:
    glm::ivec2 size_;
    Texture texture_;
    Object<RenderbufferKind> multisampledColor_;
    Object<RenderbufferKind> depth_;
    Object<FramebufferKind> framebuffer_;
};

/// Makes a framebuffer readable whether it has MSAA or not. One that has cannot be read until it is resolved.
class MultisampleResolver {
public:
    /// Calls `read()` with `buffers` of the bound framebuffer ready to be read. Throws GlError.
    template <typename Read>
    void read(glm::ivec2 size, GLbitfield buffers, const Read& read) {
        std::optional<Framebuffer::Binding> binding;
        if (resolve(size, buffers)) binding.emplace(*resolved_, GL_READ_FRAMEBUFFER_EXT);
        read();
    }

    [[nodiscard]] GLuint textureOf(const Framebuffer& framebuffer);

private:
    /// Returns false, having done nothing, if the bound framebuffer can be read as it is.
    bool resolve(glm::ivec2 size, GLbitfield buffers);

    std::optional<Framebuffer> resolved_;
};

/// Reads the bound framebuffer, opaque and with its top row first. Throws GlError if any of the drawing failed.
[[nodiscard]] formats::Image readPixels(glm::ivec2 size);

}  // namespace render::gl
