// The optimisations that serve only software rasterisers, each with a switch.
//
// A software rasteriser shades pixels and sets up triangles on the CPU, so it pays to spend CPU time on avoiding some.
// A GPU does that work faster than we could avoid it, so it gets none of these. Apart from nearestMipmap, they change
// the picture only by rounding. Each should save at least 5% of a frame on some benchmark mission: `fogdemo bench
// --savings` measures that, and docs/performance.md has the figures.
#pragma once

#include <array>
#include <string_view>

#include "render/gl/context.h"
#include "render/gl/texture_upload.h"

namespace render {

class View;

struct SoftwareOptimizations {
    bool triangleCulling = false;        ///< Cull the terrain's triangles one by one; see terrain_triangles.h.
    bool textureSkipping = false;        ///< Give each terrain triangle only the textures that show on it.
    bool faceCulling = false;            ///< Cull an interior's faces one by one, as its blended faces always are.
    bool foggedTriangleCulling = false;  ///< See fogged_triangles.h.
    bool alphaTrimming = false;          ///< See alpha_trimming.h.
    bool nearestMipmap = false;          ///< Filter in one mip level instead of two.
    bool blitShader = false;             ///< Copy the picture to the window with a shader that llvmpipe special-cases.

    /// Turns off those that would show in that view, or that its switches forbid.
    [[nodiscard]] SoftwareOptimizations forView(const View& view) const;
};

/// One of those switches, as `--without` names it.
struct OptimizationSwitch {
    std::string_view name;
    bool SoftwareOptimizations::*isOn;
};

inline constexpr std::array optimizationSwitches{
    OptimizationSwitch{"triangle-culling", &SoftwareOptimizations::triangleCulling},
    OptimizationSwitch{"texture-skipping", &SoftwareOptimizations::textureSkipping},
    OptimizationSwitch{"face-culling", &SoftwareOptimizations::faceCulling},
    OptimizationSwitch{"fogged-triangle-culling", &SoftwareOptimizations::foggedTriangleCulling},
    OptimizationSwitch{"alpha-trimming", &SoftwareOptimizations::alphaTrimming},
    OptimizationSwitch{"nearest-mipmap", &SoftwareOptimizations::nearestMipmap},
    OptimizationSwitch{"blit-shader", &SoftwareOptimizations::blitShader},
};

/// How the renderer is tuned for the hardware that draws.
struct RenderTuning {
    Rasterizer rasterizer;
    SoftwareOptimizations software{};

    /// Turns all of the optimisations on for a software rasteriser, and none for a GPU.
    explicit RenderTuning(Rasterizer kind);

    [[nodiscard]] gl::MipFilter mipFilter() const;
};

}  // namespace render
