#pragma once

#include "render/passes/pass_context.h"

namespace render {

/// Tints the whole picture while the camera is under a liquid. The fog is the same on both sides of the surface.
void recordUnderwaterTint(const PassContext& context);

}  // namespace render
