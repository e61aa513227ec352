// Torque's water is as opaque as it is deep. Two textures that lie over the whole block hold that opacity.
#pragma once

#include "scene/scene.h"

namespace scene {

/// Gives its masks to each water that uses them. The terrain must be lit already, since its light scales them.
void makeDepthMasks(Scene& scene);

}  // namespace scene
