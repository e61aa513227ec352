// Rain and snow, as a function of the time and the camera alone, so that any moment can be drawn again.
//
// The engine keeps its drops in a box round the camera. It restarts each at the top, at a distance that is uniform up
// to the box's radius, so they are densest near the eye. We give the same spread without keeping any state. A drop
// falls through the world along a straight line, and its position wraps round in a box that is centred on the camera.
// So drops pass a moving camera as real ones do. Half of them wrap in the full box, and the rest in boxes of every
// smaller size; together those give the engine's density, which is inversely proportional to the distance.
#pragma once

#include "render/passes/pass_context.h"

namespace render {

class WeatherPass {
public:
    explicit WeatherPass(const scene::Scene& scene);

    /// The drops get no fog, and they fall through roofs, as in the game.
    void record(const PassContext& context) const;

    /// What never changes about a drop.
    struct Drop {
        uint64_t seed = 0;
        double speed = 0.0;      ///< Metres a second.
        double start = 0.0;      ///< Its height at time 0, in metres.
        double halfWidth = 0.0;  ///< Of the box in which it wraps, in metres.
    };

private:
    std::vector<std::vector<Drop>> drops_;  ///< For each of the scene's Precipitation objects.
};

}  // namespace render
