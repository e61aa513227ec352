// Cuts the ground into patches, and each patch into as few triangles as the camera can tell from all of them.
//
// The game's chessboard of diagonals is what splitting right triangles at their longest edge gives. Whether a split
// happens depends on its midpoint alone, and each midpoint's bounds enclose those of the splits below it (Lindstrom and
// Pascucci's nesting), so neighbours always agree and no crack can open, within a patch or between two.
#pragma once

#include <array>

#include "render/cull/culler.h"
#include "render/draw/draw_list.h"
#include "render/ground/bounds.h"

namespace render {

struct SeenPatch {
    Patch patch;
    float distance = 0.0f;
    Sight sight = Sight::Clear;
};

class TerrainMesh {
public:
    /// Both must outlive this.
    TerrainMesh(const scene::Terrain& terrain, const GroundBounds& bounds);

    /// The drawn ground is never higher or lower than the true one by more than this times its distance.
    [[nodiscard]] static float errorPerMetre(const View& view);

    /// Those that the view sees, nearest first.
    void choose(const View& view, const Culler& culler, std::vector<SeenPatch>& seen) const;
    /// Those that it would see after any turn or a short flight, and their parents, nearest first.
    void chooseAhead(const View& view, std::vector<SeenPatch>& ahead) const;

    /// Those that can be seen. Adds their vertices to `list`, with their positions alone. The triangles hold until the
    /// next call.
    std::span<const std::array<uint32_t, 3>> triangulate(const View& view, const Culler& culler, const Patch& patch,
                                                         DrawList& list);

private:
    /// The camera, as the choice of detail sees it. Lengths are in squares.
    struct Lens {
        glm::vec2 place;
        float heightGap;  ///< To the nearest height that the terrain has.
        float errorReach;
        float longestHalfEdge;
    };

    struct Slot {
        uint32_t stamp = 0;
        uint32_t vertex = 0;
    };

    [[nodiscard]] Lens lensOf(const View& view) const;
    template <typename Visit>
    void descend(const View& view, float splitReach, const Visit& visit) const;
    void refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right);
    void addTriangle(const std::array<glm::ivec2, 3>& points);
    [[nodiscard]] bool isInHole(const std::array<glm::ivec2, 3>& points) const;
    uint32_t vertexAt(glm::ivec2 point, glm::vec3 position);

    const scene::Terrain& terrain_;
    const GroundBounds& bounds_;
    fog::HeightRange range_;

    // The patch being cut.
    Lens lens_{};
    glm::vec3 eye_{0.0f};
    const Culler* culler_ = nullptr;
    Patch patch_;
    float patchBottom_ = 0.0f;
    DrawList* list_ = nullptr;
    std::vector<Slot> slots_;
    uint32_t stamp_ = 0;
    std::vector<std::array<uint32_t, 3>> triangles_;
};

}  // namespace render
