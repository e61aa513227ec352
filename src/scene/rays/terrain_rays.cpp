#include "scene/rays/terrain_rays.h"

#include <array>
#include <cmath>
#include <utility>

namespace scene {
namespace {

/// The width of a block of the finest level, in terrain squares.
constexpr int leafSquares = 4;

/// The places at which a ray crosses a family of evenly spaced lines.
struct Crossings {
    double next;
    double step;

    /// For the lines at which `start + t * rate` is a multiple of `spacing`, from t = `from` on.
    Crossings(double start, double rate, double spacing, double from)
        : step(spacing / std::max(std::abs(rate), 1e-30)) {
        const double past = glm::fract((start + from * rate) / spacing);
        next = from + (rate > 0.0 ? 1.0 - past : past > 0.0 ? past : 1.0) * step;
    }
};

size_t blockIndex(glm::ivec2 block, int blocksAcross) {
    return (block.y & (blocksAcross - 1)) * blocksAcross + (block.x & (blocksAcross - 1));
}

}  // namespace

TerrainRays::TerrainRays(const Terrain& terrain) : terrain_(terrain) {
    // Rounding must not let a ray skip a block that it just touches.
    constexpr float margin = 0.01f;
    int across = Terrain::side / leafSquares;
    std::vector<base::Interval>& leaves = levels_.emplace_back(across * across, base::Interval::none());
    for (int block = 0; block < across * across; ++block) {
        const glm::ivec2 corner = glm::ivec2(block % across, block / across) * leafSquares;
        for (int j = 0; j <= leafSquares; ++j) {
            for (int i = 0; i <= leafSquares; ++i) leaves[block].add(terrain.height(corner.x + i, corner.y + j));
        }
        leaves[block] = {leaves[block].low - margin, leaves[block].high + margin};
    }
    for (; across > 1; across /= 2) {
        std::vector<base::Interval> coarser(across * across / 4, base::Interval::none());
        for (int block = 0; block < across * across; ++block) {
            base::Interval& parent = coarser[blockIndex(glm::ivec2(block % across, block / across) / 2, across / 2)];
            parent.add(levels_.back()[block].low);
            parent.add(levels_.back()[block].high);
        }
        levels_.push_back(std::move(coarser));
    }
}

std::optional<float> TerrainRays::cast(const Ray& ray, float reach, bool fromBelowToo) const {
    const double leafMetres = double{terrain_.squareSize} * leafSquares;
    const glm::dvec2 start = glm::dvec2(ray.from) / leafMetres + Terrain::side / (2.0 * leafSquares);
    const glm::dvec2 rate = glm::dvec2(ray.along) / leafMetres;
    const glm::dvec2 metresPerLeaf = 1.0 / glm::max(glm::abs(rate), 1e-30);
    const glm::bvec2 goesBack = glm::lessThan(rate, glm::dvec2(0.0));
    const auto heightAt = [&](double distance) { return ray.from.z + ray.along.z * distance; };
    const base::Interval whole = levels_.back().front();
    // The block is looked up this many metres ahead, so that a ray on an edge is in the block that it is entering.
    constexpr double lookAhead = 1e-6;

    size_t level = 0;
    for (double at = 0.0; at < reach;) {
        const double height = heightAt(at);
        if ((ray.along.z >= 0.0f && height > whole.high) || (ray.along.z <= 0.0f && height < whole.low)) break;
        const double leavesAcross = 1 << level;
        const glm::dvec2 place = (start + rate * (at + lookAhead)) / leavesAcross;
        const glm::dvec2 block = glm::mix(glm::floor(place), glm::ceil(place) - 1.0, goesBack);
        const glm::dvec2 blocksToEdge = glm::mix(block + 1.0 - place, place - block, goesBack);
        const glm::dvec2 metresToEdge = blocksToEdge * leavesAcross * metresPerLeaf;
        const double exit = std::min<double>(at + lookAhead + std::min(metresToEdge.x, metresToEdge.y), reach);

        const base::Interval heights = levels_[level][blockIndex(block, Terrain::side / leafSquares >> level)];
        const double exitHeight = heightAt(exit);
        if (std::min(height, exitHeight) > heights.high || std::max(height, exitHeight) < heights.low) {
            level = std::min(level + 1, levels_.size() - 1);
            at = exit;
        } else if (level > 0) {
            --level;
        } else {
            // A steep ray is cut where it leaves the block's heights, which keeps a long one from losing precision.
            const double farSide = ray.along.z > 0.0f ? heights.high : heights.low;
            const double end = ray.along.z != 0.0f ? std::min(exit, (farSide - ray.from.z) / ray.along.z) : exit;
            if (const std::optional<float> hit = march(ray, at, end, fromBelowToo)) return hit;
            at = exit;
        }
    }
    return {};
}

std::optional<float> TerrainRays::march(const Ray& ray, double from, double to, bool fromBelowToo) const {
    const glm::dvec2 start = glm::dvec2(ray.from) / double{terrain_.squareSize};
    const glm::dvec2 rate = glm::dvec2(ray.along) / double{terrain_.squareSize};
    std::array<Crossings, 4> lines{{{start.x, rate.x, 1.0, from},
                                    {start.y, rate.y, 1.0, from},
                                    {start.x + start.y, rate.x + rate.y, 2.0, from},
                                    {start.x - start.y, rate.x - rate.y, 2.0, from}}};
    const auto pointAt = [&](double distance) { return ray.from + ray.along * static_cast<float>(distance); };
    const auto heightOverTerrain = [&](double distance) {
        const glm::vec3 point = pointAt(distance);
        return point.z - terrain_.heightAt(point);
    };
    double before = from;
    float aboveBefore = heightOverTerrain(from);
    while (before < to) {
        Crossings& line = *std::ranges::min_element(lines, {}, &Crossings::next);
        const double distance = std::min(std::exchange(line.next, line.next + line.step), to);
        const float above = heightOverTerrain(distance);
        if ((aboveBefore > 0.0f) != (above > 0.0f) && (fromBelowToo || aboveBefore > 0.0f)) {
            const double met = std::lerp(before, distance, double{aboveBefore} / (aboveBefore - above));
            if (terrain_.isSolidAt(pointAt(met))) return static_cast<float>(met);
        }
        before = distance;
        aboveBefore = above;
    }
    return {};
}

}  // namespace scene
