// Puts a gathered scene's shapes where the game has them once the mission has started.
#pragma once

#include "scene/scene.h"

namespace scene {

/// Drops each item that is not static onto what is below it, gives every shape its bounds, and fills
/// Scene::equipment. It then takes out the shapes that are empty or belong to another game type.
void settleShapes(Scene& scene);

}  // namespace scene
