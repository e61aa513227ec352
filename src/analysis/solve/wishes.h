// What a mapper asks of the fog, and the changes that would grant it.
#pragma once

#include "analysis/check/finding.h"
#include "analysis/viewshed/observers.h"
#include "analysis/viewshed/sight_rule.h"
#include "fog/storm.h"
#include "scene/sky.h"

namespace analysis {

struct Wish {
    enum class Kind {
        Reach,  ///< No observer farther than `reach`, on foot or in the air, sees any of the targets.
        Hide,   ///< None of the eyes sees any of the targets.
        Keep,   ///< Each eye still sees each of the targets that it sees now.
    };

    Kind kind = Kind::Reach;
    std::vector<Target> targets{};
    std::vector<glm::vec3> eyes{};
    float reach = 0.0f;  ///< Metres.

    bool operator==(const Wish&) const = default;
};

/// The fog as it is now, and how it is seen.
struct FogSetup {
    formats::Object sky;
    scene::Distances distances = scene::Distances::Plain;
    std::optional<fog::Storm> storm{};
    double time = 0.0;  ///< Seconds.
    SightRule rule{};   ///< It has that Sky's fog at that time.
};

struct Solution {
    std::string summary;  ///< What to change, in whole sentences.
    Fix settings{};
    float change = 0.0f;  ///< See FogChange.
};

}  // namespace analysis
