// Cuts the ground into patches, and each patch into as few triangles as the camera can tell from all of them.
//
// The game's chessboard of diagonals is what splitting right triangles at their longest edge gives. Whether a split
// happens depends on its midpoint alone, and each midpoint's bounds enclose those of the splits below it (Lindstrom and
// Pascucci's nesting), so neighbours always agree and no crack can open, within a patch or between two.
#pragma once

#include <array>

#include "render/draw_list.h"
#include "render/view.h"

namespace render {

/// A square of the grid that shares one baked texture.
struct Patch {
    static constexpr int levels = 6;

    glm::ivec2 corner{0};  ///< Grid point.
    int level = 0;

    [[nodiscard]] int squares() const { return 8 << level; }
};

struct SeenPatch {
    Patch patch;
    float distance = 0.0f;
    Sight sight = Sight::Clear;
};

class TerrainMesh {
public:
    /// `terrain` must outlive this.
    explicit TerrainMesh(const scene::Terrain& terrain);

    [[nodiscard]] base::Box boundsOf(const Patch& patch) const;

    /// Those that the view sees, nearest first.
    void choose(const View& view, std::vector<SeenPatch>& seen) const;
    /// Those that it would see after any turn or a short flight, and their parents, nearest first.
    void chooseAhead(const View& view, std::vector<SeenPatch>& ahead) const;

    /// Adds the patch's vertices to `list`, with their positions alone. The triangles hold until the next call.
    std::span<const std::array<uint32_t, 3>> triangulate(const View& view, const Patch& patch, DrawList& list);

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

    void measureErrors();
    void measureHeights();
    [[nodiscard]] Lens lensOf(const View& view) const;
    template <typename Visit>
    void descend(const View& view, float splitReach, const Visit& visit) const;
    void refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right);
    uint32_t vertexAt(glm::ivec2 point);

    const scene::Terrain& terrain_;
    fog::HeightRange range_;
    /// For each grid point: the most, in metres, that the ground moves if it and those below it are left out.
    std::vector<float> errors_;
    std::array<std::vector<glm::vec2>, Patch::levels> heightRanges_;

    // The patch being cut.
    Lens lens_{};
    Patch patch_;
    DrawList* list_ = nullptr;
    std::vector<Slot> slots_;
    uint32_t stamp_ = 0;
    std::vector<std::array<uint32_t, 3>> triangles_;
};

}  // namespace render
