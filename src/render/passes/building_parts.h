// One detail level of a building, sorted into what can be drawn together. All in the building's own space.
#pragma once

#include "formats/dif/dif.h"

namespace render {

/// A surface, with what it takes to dismiss it.
struct BuildingFace {
    const formats::InteriorSurface* surface = nullptr;
    glm::vec4 plane{0.0f};
    glm::vec3 centre{0.0f};
    glm::vec3 halfSize{0.0f};
    uint32_t firstVertex = 0;  ///< Among those of its part, as is the next.
    uint32_t firstIndex = 0;
    uint32_t indexCount = 0;
};

/// The faces of one zone that have the same texture and lightmap.
struct BuildingPart {
    static constexpr size_t groupSize = 12;

    std::vector<BuildingFace> faces;
    std::vector<base::Box> groups;  ///< Around each `groupSize` faces.
    std::vector<uint32_t> indices;  ///< Triangles of the faces' strips, laid end to end.
    base::Box bounds;

    [[nodiscard]] const formats::InteriorSurface& kind() const { return *faces.front().surface; }
};

/// They refer to `interior`.
[[nodiscard]] std::vector<BuildingPart> partsOf(const formats::Interior& interior, size_t level);

}  // namespace render
