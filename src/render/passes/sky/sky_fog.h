// The fog over the sky, as rings of blended geometry round the camera.
#pragma once

#include "render/passes/pass_context.h"

namespace render {

/// The engine's bans, or another model's rings.
void recordSkyRings(const PassContext& context);
/// The fog cells through which the sky is seen.
void recordCellsOverSky(const PassContext& context);

}  // namespace render
