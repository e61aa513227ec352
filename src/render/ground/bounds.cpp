#include "render/ground/bounds.h"

#include <algorithm>

namespace render {
namespace {

using scene::Terrain;

constexpr int side = Terrain::side;

}  // namespace

GroundBounds::GroundBounds(const Terrain& terrain) : terrain_(terrain), diamonds_(formats::terrainPoints) {
    measureDiamonds();
    measureHeights();
    countErrors();
}

void GroundBounds::countErrors() {
    // One class for each power of two, from a millimetre up.
    errorClasses_.resize(32);
    for (const Diamond& diamond : diamonds_) {
        ErrorClass& each = errorClasses_[std::clamp(std::ilogb(diamond.error * 1000.0f + 1.0f), 0, 31)];
        each.error += (diamond.error - each.error) / ++each.count;
    }
    std::erase_if(errorClasses_, [](const ErrorClass& each) { return each.count == 0.0f; });
}

// Small ones first, since each takes in those below it.
void GroundBounds::measureDiamonds() {
    for (int i = 0; i < formats::terrainPoints && !terrain_.holes.empty(); ++i) {
        const glm::ivec2 point(i % side, i / side);
        int open = 0;
        for (int k = 0; k < 4; ++k) open += terrain_.holes[Terrain::indexOf(point.x - k % 2, point.y - k / 2)] ? 1 : 0;
        // The rim of a hole must stay where it is for as long as the hole can be seen.
        if (open > 0 && (open < 4 || point.x == 0 || point.y == 0)) diamonds_[i].error = 2.0f * terrain_.squareSize;
    }
    for (int half = 1; half < side; half *= 2) {
        const int cells = side / (2 * half);
        for (int i = 0; i < cells * cells; ++i) {
            const glm::ivec2 corner = glm::ivec2(i % cells, i / cells) * (2 * half);
            measure(corner + glm::ivec2(half, 0), {half, 0});
            measure(corner + glm::ivec2(0, half), {0, half});
        }
        for (int i = 0; i < cells * cells; ++i) {
            const glm::ivec2 cell(i % cells, i / cells);
            measure(cell * (2 * half) + half, {half, (cell.x + cell.y) % 2 == 0 ? half : -half});
        }
    }
}

void GroundBounds::measure(glm::ivec2 middle, glm::ivec2 toEnd) {
    const auto height = [&](glm::ivec2 offset) { return terrain_.height(middle.x + offset.x, middle.y + offset.y); };
    const glm::ivec2 across(-toEnd.y, toEnd.x);
    const float centre = (height(toEnd) + height(-toEnd)) / 2.0f;
    const float perLength = 1.0f / static_cast<float>(toEnd.x * toEnd.x + toEnd.y * toEnd.y);
    const float alongSlope = (height(toEnd) - centre) * perLength;
    const glm::vec2 acrossSlopes = (glm::vec2(height(across), height(-across)) - centre) * perLength;

    Diamond& diamond = diamonds_[Terrain::indexOf(middle.x, middle.y)];
    float error = diamond.error;

    const int reach = std::max(std::abs(toEnd.x), std::abs(toEnd.y));
    for (int y = -reach; y <= reach; ++y) {
        const int width = toEnd.x != 0 && toEnd.y != 0 ? reach : reach - std::abs(y);
        for (int x = -width; x <= width; ++x) {
            const auto along = static_cast<float>(x * toEnd.x + y * toEnd.y);
            const auto aside = static_cast<float>(x * across.x + y * across.y);
            const float coarse = centre + along * alongSlope + std::abs(aside) * acrossSlopes[aside > 0.0f ? 0 : 1];
            error = std::max(error, std::abs(height({x, y}) - coarse));
        }
    }
    if (std::abs(toEnd.x) + std::abs(toEnd.y) > 1) {
        for (const glm::ivec2 child : {(toEnd + across) / 2, (toEnd - across) / 2}) {
            error = std::max({error, diamondAt(middle + child).error, diamondAt(middle - child).error});
        }
    }
    diamond.error = error;
}

void GroundBounds::measureHeights() {
    for (int level = 0; level < Patch::levels; ++level) {
        const int squares = Patch{.level = level}.squares();
        const int count = side / squares;
        for (int i = 0; i < count * count; ++i) {
            const glm::ivec2 corner = glm::ivec2(i % count, i / count) * squares;
            glm::vec2 range(terrain_.height(corner.x, corner.y));
            for (int y = corner.y; y <= corner.y + squares; ++y) {
                for (int x = corner.x; x <= corner.x + squares; ++x) {
                    range = {std::min(range.x, terrain_.height(x, y)), std::max(range.y, terrain_.height(x, y))};
                }
            }
            heightRanges_[level].push_back(range);
        }
    }
}

base::Box GroundBounds::boundsOf(const Patch& patch) const {
    const glm::ivec2 cell = (patch.corner & (side - 1)) / patch.squares();
    const glm::vec2 range = heightRanges_[patch.level][cell.y * (side / patch.squares()) + cell.x];
    return {{terrain_.toWorld(patch.corner), range.x}, {terrain_.toWorld(patch.corner + patch.squares()), range.y}};
}

float GroundBounds::squaresAboveOrBelow(float z) const {
    const glm::vec2 range = heightRanges_.back().front();
    return std::max({z - range.y, range.x - z, 0.0f}) / terrain_.squareSize;
}

}  // namespace render
