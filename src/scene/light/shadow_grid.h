// Answers whether interiors shade a point, and how much of a piece of ground they shade. All of a sun's rays are
// parallel, so seen from the sun each is a point, and a flat grid of polygons finds the few that it could meet.
#pragma once

#include "base/pixel_rect.h"
#include "scene/light/parallelogram.h"
#include "scene/scene.h"

namespace scene {

/// One detail level of one of the scene's interiors.
struct LevelOf {
    const InteriorInstance* instance = nullptr;
    size_t level = 0;
};

/// A surface that faces the sun by less than this cosine gets none of its light, and casts no shadow.
inline constexpr float minSunCosine = 0.01f;

class ShadowGrid {
public:
    /// From the outer surfaces of the scene's interiors. `direction` is the way that the light travels.
    ShadowGrid(const Scene& scene, glm::vec3 direction);

    [[nodiscard]] bool empty() const { return casters_.empty(); }
    /// As in the game, the level that the point lies `on` shades itself, and other interiors shade with their last.
    [[nodiscard]] bool shades(glm::vec3 point, LevelOf on) const;
    /// From 0 to 1. It keeps a fault of the engine: if a surface shades any of the ground that lies in line with it and
    /// the sun, it shades all of that, even the part in front of it. So a wall has a dark rim on its sunny side too.
    [[nodiscard]] float litShareOf(const Parallelogram& ground) const;

private:
    /// A convex surface, as the sun sees it. Its depth and its edges are functions of (x, y, 1), where x and y are
    /// measured from the corner of its bounds, since far from the origin floats are too coarse for a thin polygon.
    struct Caster {
        base::Box bounds{};
        glm::vec3 depth{0.0f};
        uint32_t firstEdge = 0;
        uint32_t edgeCount = 0;
        LevelOf owner;
        bool last = true;
    };

    void addLevel(const formats::Interior& interior, LevelOf owner);
    void addCaster(std::span<const glm::vec3> outline, glm::vec3 normal, LevelOf owner, bool last);
    void fillCells();

    // The points and boxes that these take are in the sun's view.
    [[nodiscard]] bool overlapsCasters(const base::Box& box) const {
        return box.max.x >= bounds_.min.x && box.min.x <= bounds_.max.x && box.max.y >= bounds_.min.y &&
               box.min.y <= bounds_.max.y;
    }
    [[nodiscard]] glm::ivec2 cellAt(glm::vec2 point) const;
    [[nodiscard]] base::PixelRect cellsUnder(const base::Box& box) const {
        return {cellAt(box.min), cellAt(box.max) + 1};
    }
    [[nodiscard]] std::span<const glm::vec3> edgesOf(const Caster& caster) const {
        return std::span(edges_).subspan(caster.firstEdge, caster.edgeCount);
    }
    [[nodiscard]] std::span<const uint32_t> membersOf(glm::ivec2 cell) const {
        const size_t index = static_cast<size_t>(cell.y) * cells_.x + cell.x;
        return std::span(members_).subspan(cellStarts_[index], cellStarts_[index + 1] - cellStarts_[index]);
    }
    /// Returns one bit for each sample of the ground.
    [[nodiscard]] uint64_t samplesShadedBy(const Caster& caster, const Parallelogram& ground) const;

    glm::mat3 toSunView_;
    std::vector<Caster> casters_;
    std::vector<glm::vec3> edges_;  ///< Each gives the metres by which a point is inside it.
    base::Box bounds_;
    float cellSize_ = 1.0f;
    glm::ivec2 cells_{0};
    std::vector<uint32_t> cellStarts_;
    std::vector<uint32_t> members_;
};

}  // namespace scene
