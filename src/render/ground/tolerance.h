// How far the drawn ground may stray from the true one.
#pragma once

#include <algorithm>
#include <cmath>

#include "render/ground/bounds.h"
#include "render/view.h"

namespace render {

/// Two pixels, of a picture at most 1920 wide. Where that would take too many triangles, it is so only out to a knee,
/// and from there the pixels grow with distance.
class GroundTolerance {
public:
    GroundTolerance(const View& view, const scene::Terrain& terrain, const GroundBounds& bounds);

    /// Metres of error for each metre of distance, that far away or nearer.
    [[nodiscard]] float slopeAt(float distance) const { return slope_ * std::max(distance / knee_, 1.0f); }
    /// The distance from which an error of that many metres is allowed.
    [[nodiscard]] float reachOf(float error) const {
        const float plain = error / slope_;
        return plain <= knee_ ? plain : std::sqrt(plain * knee_);
    }

    [[nodiscard]] glm::vec2 key() const { return {slope_, knee_}; }

private:
    float slope_;
    float knee_;  ///< Metres.
};

}  // namespace render
