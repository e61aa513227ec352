// Cuts a patch of ground into as few triangles as the camera can tell from all of them.
//
// The game's chessboard of diagonals is what splitting right triangles at their longest edge gives. Whether a split
// happens depends on its midpoint alone, and each midpoint's bounds enclose those of the splits below it (Lindstrom and
// Pascucci's nesting), so neighbours always agree and no crack can open, within a patch or between two.
#pragma once

#include <array>

#include "render/ground/tolerance.h"

namespace render {

/// The camera, as the choice of detail sees it. It moves in steps, so that a patch's mesh serves for many frames.
struct GroundLens {
    glm::ivec2 place{0};     ///< A grid point near the camera.
    float heightGap = 0.0f;  ///< Squares to the nearest height that the terrain has, or a little less.
    float longestHalfEdge;   ///< Squares.
    GroundTolerance tolerance;

    GroundLens(const View& view, const GroundBounds& bounds);

    [[nodiscard]] auto key() const {
        return std::tuple(place.x, place.y, heightGap, longestHalfEdge, tolerance.key().x, tolerance.key().y);
    }
};

struct PatchMesh {
    static constexpr size_t groupSize = 16;

    std::vector<glm::vec3> positions;
    std::vector<uint32_t> indices;  ///< Three for each triangle, nearly in order from near to far.
    std::vector<base::Box> groups;  ///< Around each `groupSize` triangles.
};

class GroundCutter {
public:
    /// Both must outlive this.
    GroundCutter(const scene::Terrain& terrain, const GroundBounds& bounds);

    [[nodiscard]] PatchMesh cut(const GroundLens& lens, const Patch& patch);

private:
    struct Slot {
        uint32_t stamp = 0;
        uint32_t vertex = 0;
    };

    void refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right);
    [[nodiscard]] bool isInHole(const std::array<glm::ivec2, 3>& points) const;
    uint32_t vertexAt(glm::ivec2 point);

    const scene::Terrain& terrain_;
    const GroundBounds& bounds_;

    // The patch being cut.
    const GroundLens* lens_ = nullptr;
    Patch patch_;
    PatchMesh mesh_;
    std::vector<Slot> slots_;
    uint32_t stamp_ = 0;
};

}  // namespace render
