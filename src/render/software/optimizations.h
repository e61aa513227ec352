// The optimisations that serve only software rasterisers, each with a switch.
//
// A software rasteriser shades pixels and sets up triangles on the CPU, so it pays to spend CPU time on avoiding some.
// A GPU does that work faster than we could avoid it, so it gets none of these. `fogdemo bench --savings` measures what
// each one saves, and docs/performance.md has the figures.
#pragma once

#include <array>
#include <string_view>

#include "render/gl/context.h"

namespace render {

struct SoftwareOptimizations {
    bool triangleCulling = false;
    bool faceCulling = false;
    bool detailSkipping = false;
    bool clearFogSkipping = false;
    bool opaqueFogSkipping = false;
    bool foggedTriangleCulling = false;
    bool alphaTrimming = false;
    bool nearestMipmap = false;
    bool blitShader = false;
};

/// One of those switches, as the command line names it.
struct OptimizationSwitch {
    std::string_view name;
    bool SoftwareOptimizations::*isOn;
};

inline constexpr std::array optimizationSwitches{
    OptimizationSwitch{"triangle-culling", &SoftwareOptimizations::triangleCulling},
    OptimizationSwitch{"face-culling", &SoftwareOptimizations::faceCulling},
    OptimizationSwitch{"detail-skipping", &SoftwareOptimizations::detailSkipping},
    OptimizationSwitch{"clear-fog-skipping", &SoftwareOptimizations::clearFogSkipping},
    OptimizationSwitch{"opaque-fog-skipping", &SoftwareOptimizations::opaqueFogSkipping},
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
    explicit RenderTuning(Rasterizer kind) : rasterizer(kind) {
        for (const OptimizationSwitch& each : optimizationSwitches) software.*each.isOn = kind == Rasterizer::Software;
    }
};

}  // namespace render
