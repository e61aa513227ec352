#include "render/passes/terrain/mesh_errors.h"

#include <algorithm>

namespace render {

using scene::Terrain;

MeshErrors::MeshErrors(const Terrain& terrain) : terrain_(terrain), errors_(formats::terrainPoints) {
    if (!terrain.holes.empty()) pinHoleRims();
    // Small diamonds come first, since each takes in the errors of its children. In a grid of cells `2 * half` wide,
    // the diamonds on the cells' edges are the children of those on their diagonals.
    for (int half = 1; half < Terrain::side; half *= 2) {
        const int cells = Terrain::side / (2 * half);
        for (int i = 0; i < cells * cells; ++i) {
            const glm::ivec2 corner = glm::ivec2(i % cells, i / cells) * (2 * half);
            measureDiamond(corner + glm::ivec2(half, 0), {half, 0});
            measureDiamond(corner + glm::ivec2(0, half), {0, half});
        }
        for (int i = 0; i < cells * cells; ++i) {
            // The diagonals alternate like the squares of a chessboard.
            const glm::ivec2 cell(i % cells, i / cells);
            measureDiamond(cell * (2 * half) + half, {half, (cell.x + cell.y) % 2 == 0 ? half : -half});
        }
    }
    buildHistogram();
}

// The rim of a hole must stay where it is for as long as the hole can be seen, so its points get a large error.
void MeshErrors::pinHoleRims() {
    for (int i = 0; i < formats::terrainPoints; ++i) {
        const glm::ivec2 point(i % Terrain::side, i / Terrain::side);
        int openSquares = 0;
        for (int k = 0; k < 4; ++k)
            openSquares += terrain_.holes[Terrain::indexOf(point.x - k % 2, point.y - k / 2)] ? 1 : 0;
        // Only the home block has holes, so its border is a rim too.
        const bool isOnRim = openSquares > 0 && (openSquares < 4 || point.x == 0 || point.y == 0);
        if (isOnRim) errors_[i] = 2.0f * terrain_.squareSize;
    }
}

// The shared edge runs from `midpoint - halfEdge` to `midpoint + halfEdge`, and the two apexes lie at right angles to
// it. Each triangle is a plane through the edge, so its height is the edge's mean height, plus a slope along the edge,
// plus a slope of its own toward its apex.
void MeshErrors::measureDiamond(glm::ivec2 midpoint, glm::ivec2 halfEdge) {
    const auto height = [&](glm::ivec2 offset) {
        return terrain_.height(midpoint.x + offset.x, midpoint.y + offset.y);
    };
    const glm::ivec2 toApex(-halfEdge.y, halfEdge.x);
    const float meanHeight = (height(halfEdge) + height(-halfEdge)) / 2.0f;
    const float perSquaredLength = 1.0f / static_cast<float>(halfEdge.x * halfEdge.x + halfEdge.y * halfEdge.y);
    const float slopeAlong = (height(halfEdge) - meanHeight) * perSquaredLength;
    const float slopeLeft = (height(toApex) - meanHeight) * perSquaredLength;
    const float slopeRight = (height(-toApex) - meanHeight) * perSquaredLength;

    float error = at(midpoint);
    // A diamond on a diagonal is an upright square. One on an edge of a cell stands on its corner.
    const bool isUpright = halfEdge.x != 0 && halfEdge.y != 0;
    const int radius = std::max(std::abs(halfEdge.x), std::abs(halfEdge.y));
    for (int y = -radius; y <= radius; ++y) {
        const int halfWidth = isUpright ? radius : radius - std::abs(y);
        for (int x = -halfWidth; x <= halfWidth; ++x) {
            const auto along = static_cast<float>(x * halfEdge.x + y * halfEdge.y);
            const auto left = static_cast<float>(x * toApex.x + y * toApex.y);
            const float coarseHeight =
                meanHeight + along * slopeAlong + std::abs(left) * (left > 0.0f ? slopeLeft : slopeRight);
            error = std::max(error, std::abs(height({x, y}) - coarseHeight));
        }
    }
    const bool hasChildren = std::abs(halfEdge.x) + std::abs(halfEdge.y) > 1;
    if (hasChildren) {
        for (const glm::ivec2 toChild : {(halfEdge + toApex) / 2, (halfEdge - toApex) / 2}) {
            error = std::max({error, at(midpoint + toChild), at(midpoint - toChild)});
        }
    }
    errors_[Terrain::indexOf(midpoint.x, midpoint.y)] = error;
}

void MeshErrors::buildHistogram() {
    // There is one bin for each power of two, from a millimetre up.
    constexpr int bins = 32;
    histogram_.resize(bins);
    for (const float error : errors_) {
        HistogramBin& bin = histogram_[std::clamp(std::ilogb(error * 1000.0f + 1.0f), 0, bins - 1)];
        bin.points += 1.0f;
        bin.meanError += (error - bin.meanError) / bin.points;
    }
    std::erase_if(histogram_, [](const HistogramBin& bin) { return bin.points == 0.0f; });
}

}  // namespace render
