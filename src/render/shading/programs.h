// The GLSL programs. Each is put together from the files of shaders/ when it is first needed, and then kept.
#pragma once

#include <map>
#include <string>

#include "render/core/material.h"
#include "render/gl/objects.h"
#include "render/shading/fog_shader.h"

namespace render {

class Programs {
public:
    // Each of these makes a program current and gives it the fog. They throw ShaderError if the driver cannot build it.
    void useSurface(const Material& material, const FogShader& fog);
    /// For a full-screen pass, whose shader can call the functions of screen.glsl. `fog` may be null.
    void usePostProcess(std::string_view fragmentFile, const FogShader* fog);
    /// Copies the texture of the first unit as it is.
    void useBlit();

    /// Sets a uniform of the current program. A name that the program does not use is ignored.
    void setUniform(const fog::Uniform& uniform);

    /// Call this when the fog has changed, so that each program gets its uniforms again.
    void invalidateFog() { ++fogVersion_; }

private:
    struct Sources {
        std::string defines;
        std::string_view vertexFile;
        std::vector<std::string_view> libraryFiles;  ///< These go before the fog's files and the fragment shader.
        std::string_view fragmentFile;
    };

    struct Entry {
        gl::Program program;
        uint64_t fogVersion = 0;
        /// They are kept, since asking for one can stall the driver.
        std::map<std::string, GLint, std::less<>> uniformLocations{};
    };

    void use(const Sources& sources, const FogShader* fog);

    std::map<std::string, Entry> programs_;
    Entry* current_ = nullptr;
    uint64_t fogVersion_ = 1;
};

}  // namespace render
