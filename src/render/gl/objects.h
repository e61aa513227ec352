// RAII owners of OpenGL objects. Create and destroy them while the context is current.
#pragma once

#include <glad/gl.h>

#include <span>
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

/// Binds `buffer` and gives it new storage with these values, so that the driver need not wait for the GPU to finish
/// reading the old.
template <typename Value>
void stream(const Buffer& buffer, GLenum target, std::span<const Value> values) {
    glBindBuffer(target, buffer.name());
    glBufferData(target, static_cast<GLsizeiptr>(values.size_bytes()), values.data(), GL_STREAM_DRAW);
}

}  // namespace render::gl
