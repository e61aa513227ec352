// Getting about in the scene, and pointing at it. Each needs a Workbench that has a scene.
#pragma once

#include "app/window/workbench.h"

namespace app {

/// Flying, or walking at eye height: up steps, off edges, and not through walls.
void moveCamera(Workbench& bench, const Steering& steering, float seconds);
void setWalking(Workbench& bench, bool walking);

/// On the terrain there, facing `target`. Says so if there is none.
void standAt(Workbench& bench, glm::vec2 place, glm::vec3 target);
void flyTo(Workbench& bench, const analysis::Place& place);

/// What is drawn at a place in the view, which is -1 to 1 each way with +y up.
[[nodiscard]] std::optional<glm::vec3> pointAt(const Workbench& bench, glm::vec2 place = {});
/// The reverse, for a point in front of the camera.
[[nodiscard]] std::optional<glm::vec2> placeInView(const render::Frame& frame, glm::vec3 point);

/// On whatever is below the point.
void placeFigure(Workbench& bench, glm::vec3 point);

}  // namespace app
