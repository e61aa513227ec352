// Answers whether an interior shades a point. All of a sun's rays are parallel, so seen from the sun each is a point,
// and a flat grid of triangles finds the few that it could meet.
#pragma once

#include "scene/scene.h"

namespace scene {

/// One detail level of one of the scene's interiors.
struct LevelOf {
    const InteriorInstance* instance = nullptr;
    size_t level = 0;
};

class ShadowGrid {
public:
    /// From the outer surfaces of the scene's interiors. `direction` is the way that the light travels.
    ShadowGrid(const Scene& scene, glm::vec3 direction);

    /// As in the game, the level that the point lies `on` shades itself, and other interiors shade with their last.
    [[nodiscard]] bool shades(glm::vec3 point, LevelOf on = {}) const;

private:
    /// Three functions of (x, y, 1) in the sun's view: two barycentric coordinates and the depth.
    struct Caster {
        glm::vec3 u;
        glm::vec3 v;
        glm::vec3 depth;
        base::Box bounds;
        LevelOf owner;
        bool last = true;
    };

    void addLevel(const formats::Interior& interior, LevelOf owner, glm::vec3 direction);
    void addCaster(glm::vec3 a, glm::vec3 b, glm::vec3 c, LevelOf owner, bool last);
    template <typename Visit>
    void forEachCell(const Caster& caster, const Visit& visit) const;
    void fillCells();

    glm::mat3 toSunView_;
    std::vector<Caster> casters_;
    base::Box bounds_;
    float cellSize_ = 1.0f;
    glm::ivec2 cells_{0};
    std::vector<uint32_t> cellStarts_;
    std::vector<uint32_t> members_;
};

}  // namespace scene
