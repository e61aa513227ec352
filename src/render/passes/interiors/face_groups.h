// One detail level of an interior, sorted into groups that can be drawn together. All is in the interior's own space.
#pragma once

#include "formats/dif/dif.h"

namespace render {

/// A surface, with the plane and the bounding box by which it is culled.
struct InteriorFace {
    const formats::InteriorSurface* surface = nullptr;
    glm::vec4 plane{0.0f};
    glm::vec3 centre{0.0f};
    glm::vec3 halfSize{0.0f};
    uint32_t firstVertex = 0;  ///< Among the vertices of its group.
    uint32_t firstIndex = 0;   ///< In FaceGroup::indices.
    uint32_t indexCount = 0;
};

/// The faces of one zone that have the same texture and lightmap.
struct FaceGroup {
    /// Faces are culled in clusters of this many, before they are culled one by one.
    static constexpr size_t clusterSize = 12;

    std::vector<InteriorFace> faces;
    std::vector<base::Box> clusterBounds;
    std::vector<uint32_t> indices;  ///< The triangles of the faces' strips, which are laid end to end.
    base::Box bounds;

    /// It has the zone, the texture and the lightmap of them all.
    [[nodiscard]] const formats::InteriorSurface& firstSurface() const { return *faces.front().surface; }
};

/// The groups refer to `interior`.
[[nodiscard]] std::vector<FaceGroup> groupFaces(const formats::Interior& interior, size_t level);

}  // namespace render
