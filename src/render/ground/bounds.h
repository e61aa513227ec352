// How high the ground reaches in each of its parts, and how far it strays from a coarser mesh. Measured once.
#pragma once

#include <array>
#include <vector>

#include "base/box.h"
#include "scene/terrain.h"

namespace render {

/// A square of the grid that shares one baked texture.
struct Patch {
    static constexpr int levels = 6;

    glm::ivec2 corner{0};  ///< Grid point.
    int level = 0;

    [[nodiscard]] int squares() const { return 8 << level; }
};

/// The two right triangles that are split at a grid point, the middle of the long edge that they share.
struct Diamond {
    float error = 0.0f;  ///< Metres: the most that the ground strays from them, or from any below them.
};

class GroundBounds {
public:
    /// `terrain` must outlive this.
    explicit GroundBounds(const scene::Terrain& terrain);

    /// The diamonds that have about one error.
    struct ErrorClass {
        float error = 0.0f;
        float count = 0.0f;
    };

    [[nodiscard]] std::span<const ErrorClass> errorClasses() const { return errorClasses_; }
    [[nodiscard]] base::Box boundsOf(const Patch& patch) const;
    /// From a height to the nearest that the terrain has.
    [[nodiscard]] float squaresAboveOrBelow(float z) const;
    [[nodiscard]] const Diamond& diamondAt(glm::ivec2 middle) const {
        return diamonds_[scene::Terrain::indexOf(middle.x, middle.y)];
    }

private:
    void measureDiamonds();
    void measure(glm::ivec2 middle, glm::ivec2 toEnd);
    void measureHeights();
    void countErrors();

    const scene::Terrain& terrain_;
    std::vector<Diamond> diamonds_;
    std::vector<ErrorClass> errorClasses_;
    std::array<std::vector<glm::vec2>, Patch::levels> heightRanges_;
};

}  // namespace render
