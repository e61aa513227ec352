// Finds views that show something: not empty sky, a wall, or the side of a pit.
#pragma once

#include "formats/script/mis.h"
#include "scene/scene.h"

namespace scene {

/// The first Camera that shows the map; failing those, the best view of its landmarks. `scene` must be finished.
[[nodiscard]] Pose startingPose(const Scene& scene, const formats::Mission& mission);

}  // namespace scene
