#include "render/culling/horizon.h"

#include <algorithm>
#include <numbers>

namespace render {
namespace {

using base::Interval;
using scene::Terrain;

/// Added to ranges of sectors and squares, so that rounding errs on the side of drawing.
constexpr float roundingMargin = 0.01f;

/// How far ahead in a quadrant a rectangle begins and ends. Its corners are measured from the camera.
Interval aheadOf(glm::vec2 low, glm::vec2 high, int axis, float sign) {
    return sign > 0.0f ? Interval{low[axis], high[axis]} : Interval{-high[axis], -low[axis]};
}

/// The directions of a rectangle that lies wholly ahead.
Interval directionsOf(Interval ahead, Interval aside) {
    return {aside.low / (aside.low < 0.0f ? ahead.low : ahead.high),
            aside.high / (aside.high > 0.0f ? ahead.low : ahead.high)};
}

/// The directions that the frustum covers in a quadrant, as seen from above. They may reach past the quadrant's edges.
Interval directionsInView(const View& view, int axis, float sign) {
    const glm::mat3 axes = view.axes();
    const glm::vec2 forward(axes[2]);
    // The frustum is widest at the corners that get least far along `forward`: the upper ones if the camera looks up,
    // and else the lower. This is how far they get, times the length of `forward`.
    const float advance =
        glm::dot(forward, forward) - std::abs(glm::dot(glm::vec2(axes[1]), forward)) * view.tanHalfFov.y;
    const bool seesStraightUpOrDown = advance <= 1e-3f;
    if (seesStraightUpOrDown) return {-1.0f, 1.0f};
    const float halfAngle = std::atan(view.tanHalfFov.x * glm::length(forward) / advance);
    const float heading = std::atan2(forward[1 - axis], sign * forward[axis]);
    // Any angle will do that is past the quadrant's edge, at 45 degrees, and short of the tangent's pole.
    constexpr float maxRadians = 0.95f;
    const auto directionAt = [&](float angle) { return std::tan(std::clamp(angle, -maxRadians, maxRadians)); };
    return {directionAt(heading - halfAngle), directionAt(heading + halfAngle)};
}

}  // namespace

Horizon::Horizon(const Terrain& terrain) : terrain_(terrain), terrainHeights_(terrain.range()) {
    for (size_t i = 0; i < terrain.holes.size(); ++i) {
        if (terrain.holes[i]) holes_.emplace_back(i % Terrain::side, i / Terrain::side);
    }
    // Every grid line nearby is an occluder. Farther off, the gap between two is about a fortieth of their distance.
    constexpr int maxOffset = 2048;
    constexpr int distancePerGap = 40;
    for (int offset = 0; offset <= maxOffset; offset += 1 + offset / distancePerGap) {
        occluderAtOffset_.resize(offset, static_cast<int>(occluderOffsets_.size()) - 1);
        occluderOffsets_.push_back(offset);
    }
    occluderAtOffset_.push_back(static_cast<int>(occluderOffsets_.size()) - 1);
}

Horizon::SectorRange Horizon::sectorsOf(Interval directions) {
    const auto toSector = [](float direction) {
        return (std::clamp(direction, -2.0f, 2.0f) + 1.0f) * (sectorCount / 2.0f);
    };
    return {std::max(static_cast<int>(toSector(directions.low) - roundingMargin), 0),
            std::min(static_cast<int>(toSector(directions.high) + (1.0f + roundingMargin)), sectorCount)};
}

// Rays start on the near plane, not at the eye, so all of the near plane must be clear of the terrain.
bool Horizon::raysStartAboveTerrain(const View& view) const {
    const float radius = view.nearPlaneRadius();
    if (radius > terrain_.squareSize) return false;
    const bool isOverHomeBlock = glm::clamp(eyeOnGrid_, 1.0f, Terrain::side - 1.0f) == eyeOnGrid_;
    if (!terrain_.repeats && !isOverHomeBlock) return false;

    // The 4 x 4 grid points round the eye bound how steeply the terrain can rise within that radius.
    Interval heights = Interval::none();
    const glm::ivec2 corner = glm::ivec2(glm::floor(eyeOnGrid_)) - 1;
    for (int k = 0; k < 16; ++k) heights.add(terrain_.height(corner.x + k % 4, corner.y + k / 4));
    const float maxGradient = 2.0f * heights.length() / terrain_.squareSize;
    return eye_.z - terrain_.heightAt(eye_) > radius * (1.0f + maxGradient);
}

bool Horizon::build(const View& view, const LodError& lodError) {
    if (view.mirror) return false;
    eye_ = view.origin;
    eyeOnGrid_ = terrain_.toGrid(eye_);
    if (!raysStartAboveTerrain(view)) return false;
    for (Quadrant& quadrant : quadrants_) build(quadrant, view, lodError);
    return true;
}

Horizon::PerSector Horizon::aheadToFirstHole(const Quadrant& quadrant) const {
    const int asideAxis = 1 - quadrant.axis;
    PerSector firstHole;
    firstHole.fill(std::numeric_limits<float>::max());
    for (const glm::vec2 corner : holes_) {
        constexpr float marginSquares = 0.1f;
        const glm::vec2 low = corner - eyeOnGrid_ - marginSquares;
        const glm::vec2 high = corner - eyeOnGrid_ + 1.0f + marginSquares;
        Interval ahead = aheadOf(low, high, quadrant.axis, quadrant.sign);
        if (ahead.high <= 0.0f) continue;
        ahead.low = std::max(ahead.low, 1e-6f);
        const SectorRange sectors = sectorsOf(directionsOf(ahead, {low[asideAxis], high[asideAxis]}));
        for (int sector = sectors.begin; sector < sectors.end; ++sector)
            firstHole[sector] = std::min(firstHole[sector], ahead.low);
    }
    return firstHole;
}

Horizon::PerSector Horizon::lowestHeightsOn(const Quadrant& quadrant, int gridLine, float ahead) const {
    const auto heightAt = [&](int point) {
        constexpr float offTheEdge = -1e9f;
        if (!terrain_.repeats && (point < 0 || point > Terrain::side)) return offTheEdge;
        return quadrant.axis == 0 ? terrain_.height(gridLine, point) : terrain_.height(point, gridLine);
    };
    /// Where the edge of a sector crosses the grid line.
    struct Crossing {
        int pointBefore;
        float height;
    };
    const auto crossingOf = [&](int sector) {
        const float along = eyeOnGrid_[1 - quadrant.axis] + edgeOf(sector) * ahead;
        const int truncated = static_cast<int>(along);
        const int point = static_cast<float>(truncated) > along ? truncated - 1 : truncated;  // A quick floor.
        return Crossing{point, glm::mix(heightAt(point), heightAt(point + 1), along - static_cast<float>(point))};
    };

    // The line is straight between grid points, so it is lowest at one of them or at an edge of the sector.
    PerSector lowest{};
    Crossing first = crossingOf(quadrant.sectorsInView.begin);
    for (int sector = quadrant.sectorsInView.begin; sector < quadrant.sectorsInView.end; ++sector) {
        const Crossing last = crossingOf(sector + 1);
        float height = std::min(first.height, last.height);
        for (int point = first.pointBefore + 1; point <= last.pointBefore; ++point)
            height = std::min(height, heightAt(point));
        lowest[sector] = height;
        first = last;
    }
    return lowest;
}

void Horizon::build(Quadrant& quadrant, const View& view, const LodError& lodError) const {
    // The first occluder is at least one square away, and so beyond the near plane.
    const int firstLine = static_cast<int>(std::floor(eyeOnGrid_[quadrant.axis])) + (quadrant.sign > 0.0f ? 2 : -1);
    quadrant.firstOccluderAhead = std::abs(static_cast<float>(firstLine) - eyeOnGrid_[quadrant.axis]);
    quadrant.sectorsInView = sectorsOf(directionsInView(view, quadrant.axis, quadrant.sign));
    quadrant.horizons.clear();
    if (quadrant.sectorsInView.begin >= quadrant.sectorsInView.end) return;

    // Within this level distance, terrain of any height is at least two squares inside the sphere on which it ends.
    const float squareSize = terrain_.squareSize;
    const float maxRise = std::max(terrainHeights_.high - eye_.z, eye_.z - terrainHeights_.low);
    const float safeRadius = std::max(view.drawDistance - 2.0f * squareSize, maxRise);
    const float drawnSquares = std::sqrt(safeRadius * safeRadius - maxRise * maxRise) / squareSize;

    PerSector maxAhead = aheadToFirstHole(quadrant);
    PerSector metresPerSquareAhead{};  // Along the longer edge of the sector.
    for (int sector = 0; sector < sectorCount; ++sector) {
        const float direction = std::max(std::abs(edgeOf(sector)), std::abs(edgeOf(sector + 1)));
        const float secant = std::sqrt(1.0f + direction * direction);
        maxAhead[sector] = std::min(maxAhead[sector], drawnSquares / secant);
        metresPerSquareAhead[sector] = squareSize * secant;
    }

    // The mesh may lie too low by `errorPerMetre` times its distance from the LOD camera. That distance is at most the
    // level distance plus the camera's height above the highest terrain, and each of the two lowers the slope.
    const float heightAboveTerrain = std::max(eye_.z - terrainHeights_.high, 0.0f);
    PerSector horizon;
    horizon.fill(std::numeric_limits<float>::lowest());
    for (const int offset : occluderOffsets_) {
        const float ahead = quadrant.firstOccluderAhead + static_cast<float>(offset);
        const int gridLine = firstLine + (quadrant.sign > 0.0f ? offset : -offset);
        if (ahead > drawnSquares || (!terrain_.repeats && (gridLine < 0 || gridLine > Terrain::side))) break;
        const float errorPerMetre = lodError(ahead * squareSize * std::numbers::sqrt2_v<float> + heightAboveTerrain);
        const PerSector lowest = lowestHeightsOn(quadrant, gridLine, ahead);
        for (int sector = quadrant.sectorsInView.begin; sector < quadrant.sectorsInView.end; ++sector) {
            const float rise = lowest[sector] - eye_.z - errorPerMetre * heightAboveTerrain;
            const float slope = rise / ahead - errorPerMetre * metresPerSquareAhead[sector];
            if (ahead < maxAhead[sector]) horizon[sector] = std::max(horizon[sector], slope);
        }
        quadrant.horizons.push_back(horizon);
    }
}

bool Horizon::hides(const Quadrant& quadrant, Interval ahead, Interval directions, float rise) const {
    const SectorRange touched = sectorsOf(directions);
    const int begin = std::max(touched.begin, quadrant.sectorsInView.begin);
    const int end = std::min(touched.end, quadrant.sectorsInView.end);
    const bool isOutOfView = begin >= end;
    if (isOutOfView) return true;

    const float pastFirstOccluder = ahead.low - quadrant.firstOccluderAhead - roundingMargin;
    if (pastFirstOccluder < 0.0f || quadrant.horizons.empty()) return false;
    const auto offset =
        static_cast<size_t>(std::min(pastFirstOccluder, static_cast<float>(occluderAtOffset_.size() - 1)));
    const PerSector& horizon =
        quadrant.horizons[std::min<size_t>(occluderAtOffset_[offset], quadrant.horizons.size() - 1)];
    // A top above the camera looks highest at its near edge, and one below at its far edge.
    const float slope = rise / (rise > 0.0f ? ahead.low : ahead.high);
    return std::all_of(horizon.begin() + begin, horizon.begin() + end, [&](float blocked) { return slope < blocked; });
}

bool Horizon::hides(const base::Box& box) const {
    const float squaresPerMetre = 1.0f / terrain_.squareSize;
    const glm::vec2 low = glm::vec2(box.min - eye_) * squaresPerMetre;
    const glm::vec2 high = glm::vec2(box.max - eye_) * squaresPerMetre;
    for (const Quadrant& quadrant : quadrants_) {
        const Interval ahead = aheadOf(low, high, quadrant.axis, quadrant.sign);
        const Interval aside{low[1 - quadrant.axis], high[1 - quadrant.axis]};
        const bool missesQuadrant = ahead.high < aside.low || ahead.high < -aside.high || ahead.high < 0.0f;
        if (missesQuadrant) continue;
        if (ahead.low <= 0.0f || !hides(quadrant, ahead, directionsOf(ahead, aside), box.max.z - eye_.z)) return false;
    }
    return true;
}

}  // namespace render
