#include "render/passes/terrain/patch.h"

#include <algorithm>

namespace render {

PatchBounds::PatchBounds(const scene::Terrain& terrain) : terrain_(terrain) {
    for (int level = 0; level < Patch::levels; ++level) {
        const int squares = Patch{.level = level}.squares();
        const int count = scene::Terrain::side / squares;
        for (int i = 0; i < count * count; ++i) {
            const glm::ivec2 corner = glm::ivec2(i % count, i / count) * squares;
            base::Interval heights = base::Interval::none();
            for (int y = corner.y; y <= corner.y + squares; ++y) {
                for (int x = corner.x; x <= corner.x + squares; ++x) heights.add(terrain.height(x, y));
            }
            heights_[level].push_back(heights);
        }
    }
}

base::Box PatchBounds::of(const Patch& patch) const {
    constexpr int side = scene::Terrain::side;
    const glm::ivec2 cell = (patch.corner & (side - 1)) / patch.squares();
    const base::Interval heights = heights_[patch.level][cell.y * (side / patch.squares()) + cell.x];
    return {{terrain_.toWorld(patch.corner), heights.low},
            {terrain_.toWorld(patch.corner + patch.squares()), heights.high}};
}

float PatchBounds::squaresOutsideHeights(float z) const {
    const base::Interval heights = heights_.back().front();
    return std::max({z - heights.high, heights.low - z, 0.0f}) / terrain_.squareSize;
}

}  // namespace render
