// The light of one sun on the bare terrain, found by a line sweep as in the engine.
//
// The sweep crosses the home block along the axis that is nearer to the light's direction, in steps of a quarter of a
// square. A row of samples inherits the top of the shadow from the row before, lowered by the light's fall over one
// step, and passes on the higher of that and its own height. A sample below the inherited height is in shadow. The
// sweep starts before the block, so that shadows wrap round its edge. A lightmap texel is the mean of 2 x 2 samples.
#pragma once

#include "scene/light/parallelogram.h"
#include "scene/lights.h"
#include "scene/terrain.h"

namespace scene {

class HillShading {
public:
    /// `terrain` must outlive this. The sun is not vertical.
    HillShading(const Terrain& terrain, const Sun& sun);

    /// The share of the sun's colour that a texel of the terrain's light gets, if no interior is in the way.
    [[nodiscard]] float sunlightOn(glm::ivec2 texel) const;
    /// The piece of ground on which the engine looks for the shadows of interiors, for a texel of the home block.
    [[nodiscard]] Parallelogram groundOf(glm::ivec2 texel) const;
    /// For a point off the ground: 0 in the shadow of a hill and 1 clear of it, with a soft edge.
    [[nodiscard]] float clearanceAt(glm::vec3 point) const;

private:
    /// Converts a position in a grid that ends at `last` to the sweep's own coordinates: along it and across it.
    template <typename Position>
    [[nodiscard]] Position toSweep(Position position, int last) const;
    /// The way back, for a point of the terrain's grid.
    [[nodiscard]] glm::ivec2 gridPointOf(glm::ivec2 position) const;
    [[nodiscard]] static size_t indexOf(glm::ivec2 position) { return Terrain::lightIndexOf({position.y, position.x}); }

    struct Column;
    [[nodiscard]] Column columnAt(int step) const;
    void sweep(glm::vec3 direction);

    const Terrain* terrain_;
    int axis_;         ///< 0 for X or 1 for Y.
    bool isBackward_;  ///< It runs against that axis.
    // These have a value for each texel, in the sweep's order.
    std::vector<float> sunlight_;
    std::vector<float> shadowHeights_;  ///< Of the texel's first sample.
};

}  // namespace scene
