// The terrain is drawn in square patches, the nodes of a quadtree. Each has one baked texture and one mesh.
#pragma once

#include <array>
#include <vector>

#include "base/box.h"
#include "base/interval.h"
#include "scene/terrain.h"

namespace render {

struct Patch {
    /// A patch of level 0 is 8 grid squares wide, and one of the last level is the whole block of 256.
    static constexpr int levels = 6;

    glm::ivec2 corner{0};  ///< Its lowest grid point.
    int level = 0;

    /// Its width, in grid squares.
    [[nodiscard]] int squares() const { return 8 << level; }
};

/// The bounding boxes of all patches, measured once.
class PatchBounds {
public:
    /// `terrain` must outlive this.
    explicit PatchBounds(const scene::Terrain& terrain);

    [[nodiscard]] base::Box of(const Patch& patch) const;
    /// How far a height lies above the highest terrain or below the lowest, in grid squares; 0 in between.
    [[nodiscard]] float squaresOutsideHeights(float z) const;

private:
    const scene::Terrain& terrain_;
    std::array<std::vector<base::Interval>, Patch::levels> heights_;  ///< For each level, row by row.
};

}  // namespace render
