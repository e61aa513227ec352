// Where a ray first meets the terrain.
//
// This is a grid traversal over a minimum-maximum mipmap. Each level of the mipmap holds the range of heights in square
// blocks of terrain, twice as wide as those of the level before. A ray skips any block that it passes wholly above or
// below, so its cost grows with the terrain that it comes close to, and hardly with its length. In the other blocks it
// steps between the grid's lines and diagonals. The terrain is flat between those, so the first hit is found exactly.
#pragma once

#include <optional>

#include "base/interval.h"
#include "scene/rays/bvh.h"
#include "scene/terrain.h"

namespace scene {

class TerrainRays {
public:
    /// `terrain` must outlive this, and keep its heights.
    explicit TerrainRays(const Terrain& terrain);

    /// Returns the metres to the first hit. A ray passes through holes.
    [[nodiscard]] std::optional<float> cast(const Ray& ray, float reach, bool fromBelowToo) const;

private:
    /// Searches the part of the ray between two distances, without the mipmap.
    [[nodiscard]] std::optional<float> march(const Ray& ray, double from, double to, bool fromBelowToo) const;

    const Terrain& terrain_;
    /// The finest level comes first, and the last has one block. Like the terrain, each repeats for ever.
    std::vector<std::vector<base::Interval>> levels_;
};

}  // namespace scene
