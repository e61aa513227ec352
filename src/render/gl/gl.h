// Sole owners of OpenGL objects. Create and destroy them while the context is current.
#pragma once

#include <glad/gl.h>

#include <glm/glm.hpp>
#include <optional>
#include <string>
#include <utility>

#include "render/gl/context.h"

namespace render::gl {

template <typename Kind>
class Object {
public:
    Object() { Kind::create(name_); }
    ~Object() { Kind::destroy(name_); }  // GL ignores the 0 that a move leaves behind.
    Object(Object&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Object& operator=(Object&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    [[nodiscard]] GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

struct TextureKind {
    static void create(GLuint& name) { glGenTextures(1, &name); }
    static void destroy(GLuint name) { glDeleteTextures(1, &name); }
};
struct BufferKind {
    static void create(GLuint& name) { glGenBuffers(1, &name); }
    static void destroy(GLuint name) { glDeleteBuffers(1, &name); }
};
struct ProgramKind {
    static void create(GLuint& name) { name = glCreateProgram(); }
    static void destroy(GLuint name) { glDeleteProgram(name); }
};

using Texture = Object<TextureKind>;
using Buffer = Object<BufferKind>;
using Program = Object<ProgramKind>;

/// Throws ShaderError with the compiler's log.
[[nodiscard]] Program link(const std::string& vertexSource, const std::string& fragmentSource);

/// Binds `texture`, and has it clamp to its edge and use no mipmaps.
void bindClamped(const Texture& texture, GLint filter);

void setEnabled(GLenum capability, bool enabled);
[[nodiscard]] GLint integer(GLenum name);

/// Fills the viewport, with coordinates from 0 to 1 for the first two units. Resets the matrices and turns off the
/// depth test.
void drawPicture();

/// Throws GlError if any call has failed since the last check.
void checkErrors();

/// While this lives, drawing keeps to a rectangle of pixels, and to any that was in force before.
class Scissor {
public:
    Scissor(glm::ivec2 low, glm::ivec2 high);
    ~Scissor();
    Scissor(const Scissor&) = delete;
    Scissor& operator=(const Scissor&) = delete;

private:
    std::optional<glm::ivec4> before_;
};

/// While this lives, the buffer that is bound to `target` can be written to. Throws GlError.
class Mapping {
public:
    explicit Mapping(GLenum target)
        : target_(target), bytes_(static_cast<std::byte*>(glMapBuffer(target, GL_WRITE_ONLY))) {
        if (bytes_ == nullptr) throw GlError("the graphics driver ran out of memory");
    }
    ~Mapping() { glUnmapBuffer(target_); }
    Mapping(const Mapping&) = delete;
    Mapping& operator=(const Mapping&) = delete;

    [[nodiscard]] std::byte* bytes() const { return bytes_; }

private:
    GLenum target_;
    std::byte* bytes_;
};

}  // namespace render::gl
