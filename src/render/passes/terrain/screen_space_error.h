// How far the terrain's mesh may stray from the true terrain, at each distance from the camera.
//
// The limit is a fixed number of pixels (LodLimits), so in metres it grows in proportion to distance. In a very long
// view of rough terrain that would take too many vertices. The fixed limit then holds only out to a *knee*, beyond
// which the error in pixels grows with distance too. The knee is put as far out as a budget of vertices allows.
#pragma once

#include <algorithm>
#include <cmath>
#include <compare>

#include "render/core/view.h"
#include "render/passes/terrain/mesh_errors.h"

namespace render {

class ScreenSpaceError {
public:
    ScreenSpaceError(const View& view, const MeshErrors& errors);

    /// The metres of error that are allowed for each metre of distance, at that distance. It is no more at a nearer
    /// one.
    [[nodiscard]] float errorPerMetreAt(float distance) const {
        return errorPerMetre_ * std::max(distance / kneeDistance_, 1.0f);
    }
    /// The inverse: the distance, in metres, from which an error of that many metres is allowed.
    [[nodiscard]] float distanceAllowing(float error) const {
        const float withoutKnee = error / errorPerMetre_;
        return withoutKnee <= kneeDistance_ ? withoutKnee : std::sqrt(withoutKnee * kneeDistance_);
    }

    auto operator<=>(const ScreenSpaceError&) const = default;

private:
    /// Estimates the vertices that the terrain all round the camera would have.
    [[nodiscard]] float countVertices(const View& view, const MeshErrors& errors) const;

    float errorPerMetre_;
    float kneeDistance_;  ///< Metres.
};

}  // namespace render
