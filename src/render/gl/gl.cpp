#include "render/gl/gl.h"

#include <fmt/core.h>

#include <array>

namespace render::gl {
namespace {

void attach(const Program& program, GLenum stage, const std::string& source) {
    const GLuint shader = glCreateShader(stage);
    const char* text = source.c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program.name(), shader);
    glDeleteShader(shader);  // It lives as long as the program holds it.
    GLint compiled = 0;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled != 0) return;
    std::array<char, 2048> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw ShaderError(fmt::format("the driver cannot compile a shader: {}", log.data()));
}

}  // namespace

Program link(const std::string& vertexSource, const std::string& fragmentSource) {
    Program program;
    attach(program, GL_VERTEX_SHADER, vertexSource);
    attach(program, GL_FRAGMENT_SHADER, fragmentSource);
    glLinkProgram(program.name());
    GLint linked = 0;
    glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
    if (linked != 0) return program;
    std::array<char, 2048> log{};
    glGetProgramInfoLog(program.name(), log.size(), nullptr, log.data());
    throw ShaderError(fmt::format("the driver cannot link a shader: {}", log.data()));
}

void bindClamped(const Texture& texture, GLint filter) {
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void setEnabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

void drawPicture() {
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glLoadIdentity();
    }
    glDisable(GL_DEPTH_TEST);
    glBegin(GL_QUADS);
    for (const glm::vec2 corner : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(1, 1), glm::vec2(0, 1)}) {
        for (const GLenum unit : {GL_TEXTURE0, GL_TEXTURE1}) glMultiTexCoord2f(unit, corner.x, corner.y);
        glVertex2f(2.0f * corner.x - 1.0f, 2.0f * corner.y - 1.0f);
    }
    glEnd();
}

void checkErrors() {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) throw GlError("the graphics driver ran out of memory");
    if (error != GL_NO_ERROR) throw GlError(fmt::format("OpenGL error 0x{:04X}", error));
}

Scissor::Scissor(glm::ivec2 low, glm::ivec2 high) {
    if (glIsEnabled(GL_SCISSOR_TEST) == GL_TRUE) {
        glGetIntegerv(GL_SCISSOR_BOX, &before_.emplace().x);
        low = glm::max(low, glm::ivec2(*before_));
        high = glm::min(high, glm::ivec2(before_->x + before_->z, before_->y + before_->w));
    }
    glEnable(GL_SCISSOR_TEST);
    glScissor(low.x, low.y, glm::max(high.x - low.x, 0), glm::max(high.y - low.y, 0));
}

Scissor::~Scissor() {
    if (before_) glScissor(before_->x, before_->y, before_->z, before_->w);
    setEnabled(GL_SCISSOR_TEST, before_.has_value());
}

}  // namespace render::gl
