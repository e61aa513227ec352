// How far the terrain strays from each coarser mesh. It is measured once, for tessellator.h.
//
// Every grid point is the midpoint of one edge in the hierarchy of right triangles. The two triangles that share that
// edge as their hypotenuse form the point's *diamond*. The point's error is the greatest vertical distance from the
// true terrain to that diamond, or to any smaller diamond within it. So a parent's error is never less than a child's.
#pragma once

#include <span>
#include <vector>

#include "scene/terrain.h"

namespace render {

class MeshErrors {
public:
    /// `terrain` must outlive this.
    explicit MeshErrors(const scene::Terrain& terrain);

    /// The error, in metres, of leaving that grid point out of the mesh.
    [[nodiscard]] float at(glm::ivec2 point) const { return errors_[scene::Terrain::indexOf(point.x, point.y)]; }

    struct HistogramBin {
        float meanError = 0.0f;  ///< Metres.
        float points = 0.0f;
    };
    /// The grid points of one block, by their errors.
    [[nodiscard]] std::span<const HistogramBin> histogram() const { return histogram_; }

private:
    void pinHoleRims();
    void measureDiamond(glm::ivec2 midpoint, glm::ivec2 halfEdge);
    void buildHistogram();

    const scene::Terrain& terrain_;
    std::vector<float> errors_;
    std::vector<HistogramBin> histogram_;
};

}  // namespace render
