// What the ground hides from a camera.
//
// Along a line of the grid the ground is straight from point to point, so it is a fence whose height is known exactly.
// A ray that passes under a fence has met the ground. For each of the four ways along the grid, and each narrow fan of
// directions, this keeps the steepest ray that the fences up to each distance are sure to stop.
#pragma once

#include <array>
#include <vector>

#include "render/ground/tolerance.h"

namespace render {

class Horizon {
public:
    /// `terrain` must outlive this.
    explicit Horizon(const scene::Terrain& terrain);

    /// Not for a mirrored view. False if the view's rays do not all start above the ground, and then nothing is known.
    [[nodiscard]] bool trace(const View& view, const GroundTolerance& tolerance);

    /// After a trace that succeeded: true only if no point of the box can be seen.
    [[nodiscard]] bool hides(const base::Box& box) const;

private:
    static constexpr int fans = 128;
    using Row = std::array<float, fans>;

    /// The quarter of all directions that is nearest to one way along the grid. Lengths are in squares. A direction is
    /// `aside / ahead`, from -1 to 1, and its steepness is in metres for each square ahead.
    struct Quarter {
        int axis = 0;
        float sign = 1.0f;
        glm::ivec2 fansInView{0};  ///< The first, and one past the last.
        float firstFence = 0.0f;   ///< How far ahead.
        std::vector<Row> rows{};   ///< One for each fence.
    };

    [[nodiscard]] bool startsAboveGround(const View& view) const;
    /// For each fan, how far ahead its rays may get under the ground without meeting it.
    [[nodiscard]] Row firstOpenings(const Quarter& quarter) const;
    void trace(Quarter& quarter, const View& view, const GroundTolerance& tolerance);
    [[nodiscard]] bool hides(const Quarter& quarter, glm::vec2 ahead, glm::vec2 directions, float rise) const;

    const scene::Terrain& terrain_;
    fog::HeightRange range_;
    std::vector<glm::vec2> holes_;  ///< The lower corner of each.
    std::vector<int> fenceSteps_;   ///< Squares from the first fence to each; they thin out with distance.
    std::vector<int> fenceAtStep_;  ///< The last fence within that many squares of the first.
    std::array<Quarter, 4> quarters_{{{0, 1.0f}, {1, 1.0f}, {0, -1.0f}, {1, -1.0f}}};
    glm::vec3 eye_{0.0f};    ///< In metres.
    glm::vec2 place_{0.0f};  ///< On the grid.
};

}  // namespace render
