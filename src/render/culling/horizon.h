// Horizon occlusion culling.
//
// Seen from the camera, near hills hide whatever lies below their skyline. We divide the directions round the camera
// into four quadrants, one for each way along the terrain's grid, and each quadrant into narrow sectors. The occluders
// of a quadrant are the grid lines that cross it: along one, the terrain runs straight from point to point, so its
// lowest height within a sector is known exactly, and a ray that passes below that height has met the terrain. We walk
// the occluders outward and record, for each sector, the steepest slope so far. That is the horizon at that distance. A
// box is hidden if its top is below the horizon in front of it, in every sector that it touches.
//
// The test is conservative: it never hides anything that the drawn terrain would show.
// - Heights are first lowered by the error that the terrain's level of detail (LOD) allows.
// - A ray can slip under the terrain through a hole, so a sector ignores the occluders beyond its first hole.
// - The terrain ends on a sphere, so occluders that may lie outside it are ignored.
// - From under the terrain, or in a mirrored view, the horizon is not used at all.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "base/interval.h"
#include "render/core/view.h"

namespace render {

class Horizon {
public:
    /// Takes a distance in metres, and returns the most by which the terrain's mesh strays there, for each metre of it.
    using LodError = std::function<float(float)>;

    /// `terrain` must outlive this.
    explicit Horizon(const scene::Terrain& terrain);

    /// Returns false if the horizon cannot be used in this view.
    [[nodiscard]] bool build(const View& view, const LodError& lodError);

    /// After a build that succeeded: true only if no point of the box can be seen.
    [[nodiscard]] bool hides(const base::Box& box) const;

private:
    static constexpr int sectorCount = 128;  ///< In each quadrant.
    using PerSector = std::array<float, sectorCount>;

    /// Half-open.
    struct SectorRange {
        int begin = 0;
        int end = 0;
    };

    /// In a quadrant, a place is so many grid squares *ahead* of the camera and so many *aside*. Its *direction* is
    /// `aside / ahead`, from -1 to 1, and its *slope* is its height above the camera, in metres, divided by `ahead`.
    struct Quadrant {
        int axis = 0;       ///< Ahead is along X if this is 0, and along Y if it is 1.
        float sign = 1.0f;  ///< Ahead is down that axis if this is -1.
        SectorRange sectorsInView{};
        float firstOccluderAhead = 0.0f;
        std::vector<PerSector> horizons{};  ///< For each occluder, the steepest slope that is blocked up to there.
    };

    [[nodiscard]] static SectorRange sectorsOf(base::Interval directions);
    /// The direction of a sector's first edge, which is the last edge of the one before.
    [[nodiscard]] static float edgeOf(int sector) { return static_cast<float>(sector) * (2.0f / sectorCount) - 1.0f; }

    [[nodiscard]] bool raysStartAboveTerrain(const View& view) const;
    [[nodiscard]] PerSector aheadToFirstHole(const Quadrant& quadrant) const;
    /// The lowest height of the terrain along one grid line, `ahead` of the camera, within each sector in view.
    [[nodiscard]] PerSector lowestHeightsOn(const Quadrant& quadrant, int gridLine, float ahead) const;
    void build(Quadrant& quadrant, const View& view, const LodError& lodError) const;
    [[nodiscard]] bool hides(const Quadrant& quadrant, base::Interval ahead, base::Interval directions,
                             float rise) const;

    const scene::Terrain& terrain_;
    fog::HeightRange terrainHeights_;
    std::vector<glm::vec2> holes_;       ///< The lower corner of each, on the grid.
    std::vector<int> occluderOffsets_;   ///< Squares from the first occluder to each. They thin out with distance.
    std::vector<int> occluderAtOffset_;  ///< The inverse: the last occluder within that many squares of the first.
    std::array<Quadrant, 4> quadrants_{{{0, 1.0f}, {1, 1.0f}, {0, -1.0f}, {1, -1.0f}}};
    glm::vec3 eye_{0.0f};        ///< In metres.
    glm::vec2 eyeOnGrid_{0.0f};  ///< In squares.
};

}  // namespace render
