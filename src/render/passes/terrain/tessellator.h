// The level of detail (LOD) of the terrain's mesh, by longest-edge bisection, as in ROAM.
//
// A patch starts as four right triangles. A triangle splits in two at the midpoint of its hypotenuse if the camera is
// so near that leaving that point out would show (mesh_errors.h, screen_space_error.h), and the halves are tested in
// turn. Split all the way, this gives the game's own chessboard of diagonals.
//
// No crack can open, within a patch or between two. Whether an edge splits depends on its midpoint alone, so the
// triangles on both sides agree. And the sphere within which a midpoint splits encloses those of all its descendants
// (the nested spheres of Lindstrom and Pascucci), so no triangle needs a split that its neighbour never reaches.
#pragma once

#include <array>

#include "render/passes/terrain/patch.h"
#include "render/passes/terrain/screen_space_error.h"

namespace render {

/// All about a view that the mesh depends on. It moves in steps, so that a patch's mesh serves for many frames.
struct LodCamera {
    int gridX = 0;  ///< With gridY, a grid point near the camera.
    int gridY = 0;
    float verticalSquares = 0.0f;  ///< PatchBounds::squaresOutsideHeights of the camera, rounded down.
    float maxHalfEdge = 0.0f;      ///< In squares. A longer edge always splits.
    ScreenSpaceError allowedError;

    LodCamera(const View& view, const PatchBounds& bounds, const MeshErrors& errors);
    auto operator<=>(const LodCamera&) const = default;
};

struct PatchMesh {
    /// Triangles are culled in clusters of this many.
    static constexpr size_t clusterSize = 16;

    std::vector<glm::vec3> positions;
    std::vector<uint32_t> indices;  ///< Three for each triangle, roughly in order from near to far.
    std::vector<base::Box> clusterBounds;
};

class Tessellator {
public:
    /// Both must outlive this.
    Tessellator(const scene::Terrain& terrain, const MeshErrors& errors);

    [[nodiscard]] PatchMesh tessellate(const LodCamera& camera, const Patch& patch);

private:
    /// A grid point's index in the mesh. It is valid only if its stamp is the current one, which saves clearing them
    /// all.
    struct VertexSlot {
        uint32_t stamp = 0;
        uint32_t index = 0;
    };

    /// The hypotenuse runs from `left` to `right`.
    void refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right);
    [[nodiscard]] bool splits(glm::ivec2 midpoint, float halfEdge) const;
    [[nodiscard]] bool isInHole(const std::array<glm::ivec2, 3>& corners) const;
    uint32_t vertexAt(glm::ivec2 point);

    const scene::Terrain& terrain_;
    const MeshErrors& errors_;

    // The state of the current call.
    const LodCamera* camera_ = nullptr;
    Patch patch_;
    PatchMesh mesh_;
    std::vector<VertexSlot> slots_;
    uint32_t stamp_ = 0;
};

}  // namespace render
