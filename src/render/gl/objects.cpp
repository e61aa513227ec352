#include "render/gl/objects.h"

#include <fmt/core.h>

#include <array>

namespace render::gl {
namespace {

using InfoLog = std::array<char, 2048>;

void attachShader(const Program& program, GLenum stage, const std::string& source) {
    const GLuint shader = glCreateShader(stage);
    const char* text = source.c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program.name(), shader);
    glDeleteShader(shader);  // It lives as long as the program holds it.
    GLint compiled = 0;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled != 0) return;
    InfoLog log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw ShaderError(fmt::format("the driver cannot compile a shader: {}", log.data()));
}

}  // namespace

Program link(const std::string& vertexSource, const std::string& fragmentSource) {
    Program program;
    attachShader(program, GL_VERTEX_SHADER, vertexSource);
    attachShader(program, GL_FRAGMENT_SHADER, fragmentSource);
    glLinkProgram(program.name());
    GLint linked = 0;
    glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
    if (linked != 0) return program;
    InfoLog log{};
    glGetProgramInfoLog(program.name(), log.size(), nullptr, log.data());
    throw ShaderError(fmt::format("the driver cannot link a shader: {}", log.data()));
}

}  // namespace render::gl
