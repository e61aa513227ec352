// Indoor fog: convex cells of even density, joined by portals where they share a face.
#pragma once

#include <glm/mat4x4.hpp>
#include <span>
#include <vector>

#include "fog/sky.h"

namespace fog {

struct Cell {
    glm::mat4 toWorld{1.0f};  ///< Places the unit cube: scale, rotation and translation.
    float density = 0.0f;     ///< Fog for each metre inside.
    glm::vec3 color{0.5f};
};

enum class CellBlend {
    EachCell,  ///< As the cheap way draws them: two stretches hide less than one of their joint length.
    Rooms,     ///< Touching cells of one density and colour count as one.
};

/// `nearer` laid over `farther`, as one sample.
[[nodiscard]] Sample over(const Sample& nearer, const Sample& farther);

class CellSet {
public:
    struct Placed : Cell {
        glm::mat4 toUnit{1.0f};
        glm::vec3 min{0.0f};  ///< Bounds in the world.
        glm::vec3 max{0.0f};
        size_t room = 0;
    };

    CellSet() = default;
    /// Leaves out cells that have no volume or no density.
    explicit CellSet(std::span<const Cell> cells);

    [[nodiscard]] std::span<const Placed> cells() const { return cells_; }

    /// The fog of the cells alone, between two points.
    [[nodiscard]] Sample along(glm::vec3 from, glm::vec3 to, CellBlend blend) const;

    /// `indices` in an order in which every ray from `eye` meets them, for shaders, which cannot sort.
    [[nodiscard]] std::vector<size_t> inRayOrder(std::vector<size_t> indices, glm::vec3 eye) const;

private:
    std::vector<Placed> cells_;
};

}  // namespace fog
