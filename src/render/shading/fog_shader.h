// A view's fog as the shaders need it.
#pragma once

#include <string>
#include <vector>

#include "render/core/view.h"

namespace render {

struct FogShader {
    /// A shader takes at most this many fog cells: the nearest of those in view.
    static constexpr size_t maxCells = 24;

    std::string defines;    ///< The `#define` lines to compile it with.
    std::string modelFile;  ///< The model's GLSL, below shaders/.
    std::vector<fog::Uniform> uniforms;

    explicit FogShader(const View& view);
};

}  // namespace render
