#include "render/software/optimizations.h"

#include "render/core/view.h"

namespace render {

SoftwareOptimizations SoftwareOptimizations::forView(const View& view) const {
    const Switches& switches = view.settings.switches;
    const bool showsTriangles = switches.view == ViewMode::Wire;
    SoftwareOptimizations usable = *this;
    if (showsTriangles) usable.alphaTrimming = false;
    if (showsTriangles || !switches.fogCulling) usable.textureSkipping = usable.foggedTriangleCulling = false;
    // SSAO needs the depth of every surface.
    if (switches.ssao || view.fogPlan.clearColor != view.fogPlan.fogColor) usable.foggedTriangleCulling = false;
    return usable;
}

RenderTuning::RenderTuning(Rasterizer kind) : rasterizer(kind) {
    for (const OptimizationSwitch& each : optimizationSwitches) software.*each.isOn = kind == Rasterizer::Software;
}

gl::MipFilter RenderTuning::mipFilter() const {
    if (software.nearestMipmap) return gl::MipFilter::Nearest;
    return rasterizer == Rasterizer::Gpu ? gl::MipFilter::Anisotropic : gl::MipFilter::Trilinear;
}

}  // namespace render
