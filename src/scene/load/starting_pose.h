#pragma once

#include "scene/scene.h"

namespace scene {

/// The first Camera; else a view from above the first SpawnSphere, or over the mission area.
[[nodiscard]] Pose startingPose(const Scene& scene, const formats::Mission& mission);

}  // namespace scene
