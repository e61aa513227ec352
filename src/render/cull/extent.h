#pragma once

#include "scene/scene.h"

namespace render {

/// What fog culling must know of a whole scene.
struct SceneExtent {
    fog::HeightRange heights;
    /// Metres: the most by which a point can lie from a place at which its fog is taken.
    float fogSlack = 0.0f;

    explicit SceneExtent(const scene::Scene& scene);
};

}  // namespace render
