#pragma once

#include "render/passes/pass_context.h"

namespace render {

/// Veils the whole picture while the camera is under a liquid: water tints it, and lava covers it with its own
/// pictures. The fog is the same on both sides of the surface.
void recordSubmergedView(const PassContext& context);

}  // namespace render
