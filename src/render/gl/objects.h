// RAII owners of OpenGL objects. Create and destroy them while the context is current.
#pragma once

#include <glad/gl.h>

#include <cstddef>
#include <string>
#include <utility>

#include "render/gl/context.h"

namespace render::gl {

/// The sole owner of one GL object name. `Kind` says how to create and destroy it.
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

/// Compiles and links a GLSL program. Throws ShaderError with the compiler's log.
[[nodiscard]] Program link(const std::string& vertexSource, const std::string& fragmentSource);

/// Maps the buffer that is bound to `target` for writing, until this is destroyed. Throws GlError.
class BufferMapping {
public:
    explicit BufferMapping(GLenum target)
        : target_(target), bytes_(static_cast<std::byte*>(glMapBuffer(target, GL_WRITE_ONLY))) {
        if (bytes_ == nullptr) throw GlError("the graphics driver ran out of memory");
    }
    ~BufferMapping() { glUnmapBuffer(target_); }
    BufferMapping(const BufferMapping&) = delete;
    BufferMapping& operator=(const BufferMapping&) = delete;

    [[nodiscard]] std::byte* bytes() const { return bytes_; }

private:
    GLenum target_;
    std::byte* bytes_;
};

}  // namespace render::gl
