#pragma once

#include "scene/scene.h"

namespace render {

/// What fog culling must know about a whole scene. That culling is sound only if this covers every class of object that
/// is drawn with fog at a place of its own, so a new class must be added to the constructor.
struct SceneExtent {
    fog::HeightRange heights;  ///< Of everything that is drawn.
    /// The greatest distance, in metres, from a point of an object to the place at which its fog is sampled.
    float maxFogSampleOffset = 0.0f;
    float weatherReach = 0.0f;  ///< Rain and snow have no fog, and fall up to so many metres from the camera.

    explicit SceneExtent(const scene::Scene& scene);
};

}  // namespace render
