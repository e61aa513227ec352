#pragma once

#include <vector>

#include "formats/script/mis.h"
#include "scene/terrain.h"

namespace analysis {

/// The distribution of a mission's ground over height, in metres.
class GroundHeights {
public:
    /// Samples the terrain within the mission's area, leaving out its holes. If that leaves no ground, or the mission
    /// has no area, the whole terrain counts.
    GroundHeights(const scene::Terrain& terrain, const formats::Mission& mission);

    /// Returns the height below which that share of the ground lies, from 0 to 1.
    [[nodiscard]] float heightAt(double share) const;

    /// Returns the height that is to `other` what `height` is to this ground.
    ///
    /// The method is quantile mapping, also known as histogram matching: the same share of the ground lies below both
    /// heights. A height above or below all the ground keeps its distance from the highest or lowest point. The mapping
    /// never decreases, so volumes that are in order and do not overlap stay that way.
    [[nodiscard]] float mapTo(const GroundHeights& other, float height) const;

    bool operator==(const GroundHeights&) const = default;

private:
    std::vector<float> sorted_;  ///< It is never empty.
};

}  // namespace analysis
