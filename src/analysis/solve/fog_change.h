// Measures how much one fog differs from another, as players would meet it.
//
// A fixed set of observers is spread over the mission area by a low-discrepancy sequence. A quarter of them are near
// the flags, equipment and spawns, so that a base counts even if it is small or floats. Half stand on a floor and half
// fly over one. The change is the root mean square (RMS) difference of the fog amount on the rays between all pairs of
// them, blocked or not. It is estimated from a fixed sample of the pairs, so it is the same on every run.
#pragma once

#include "analysis/viewshed/sight_rule.h"

namespace analysis {

class FogChange {
public:
    /// `centre` is where play is. It stands in for a missing MissionArea, and gives the height where there is no floor.
    FogChange(const scene::RayCaster& rays, const formats::Mission& mission, glm::vec3 centre, const SightRule& before);

    /// Returns the change, from 0 to 1. `after` must not have a longer range than `before`. Once the change is known
    /// to be above `bound`, some number above that is returned.
    [[nodiscard]] float to(const SightRule& after, float bound = 1.0f) const;

private:
    struct Ray {
        float distance = 0.0f;
        float rise = 0.0f;
        float amountBefore = 0.0f;
    };
    struct Eye {
        float height = 0.0f;
        std::vector<Ray> rays{};
    };

    std::vector<Eye> eyes_;
    /// The share of all pairs that one ray stands for. Pairs that are out of range cannot change, and have no ray.
    double weight_ = 0.0;
};

}  // namespace analysis
