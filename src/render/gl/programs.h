// The GLSL programs, put together from the files of shaders/ as they are first needed.
#pragma once

#include <map>
#include <string>

#include "render/draw/material.h"
#include "render/gl/gl.h"
#include "render/view.h"

namespace render {

/// A view's fog as GLSL, with the values to feed it.
struct FogShader {
    /// A shader takes the cells in view that are nearest, up to this many.
    static constexpr size_t mostCells = 24;

    std::string constants;
    std::string modelFile;
    std::vector<fog::Uniform> uniforms;

    explicit FogShader(const View& view);
};

class Programs {
public:
    /// Each makes its program current and gives it the fog. They throw GlError if the driver cannot build it.
    void useSurface(const Material& material, const FogShader& fog);
    void usePicture() { use("", "picture.vert", "picture.frag", nullptr); }
    GLuint useScreenPass(std::string_view fragmentFile, const FogShader* fog);

    /// The fog has changed, so each program needs its values again.
    void forgetFog() { ++fogSerial_; }

private:
    struct Entry {
        gl::Program program;
        uint64_t fogSerial = 0;
    };

    GLuint use(const std::string& constants, std::string_view vertexFile, std::string_view fragmentFile,
               const FogShader* fog);

    std::map<std::string, Entry> programs_;
    uint64_t fogSerial_ = 1;
};

/// On the current program. A name that it does not use is passed over.
void setUniform(GLuint program, const fog::Uniform& uniform);

}  // namespace render
