#include "render/passes/water_sheet.h"

namespace render {
namespace {

using scene::Water;

/// Metres. Nearer than the first, waves have their full height; beyond the second, the mesh is coarse and still.
constexpr glm::vec2 waveFade{75.0f, 150.0f};
constexpr uint32_t noVertex = ~0U;

}  // namespace

// The grid's lines run across the whole block, closer together near the camera, so fine cells always meet coarse ones
// edge to edge.
void WaterSheet::addRepeat(const View& view, const Culler& culler, const Water& water, glm::vec2 corner) {
    const float patchSize = water.patchSize();
    for (int axis = 0; axis < 2; ++axis) {
        lines_[axis].clear();
        for (int patch = 0; patch < water.patches[axis]; ++patch) {
            const float start = corner[axis] + static_cast<float>(patch) * patchSize;
            const float gap = std::abs(start + patchSize / 2.0f - view.origin[axis]) - patchSize / 2.0f;
            if (gap > view.drawDistance) continue;
            const int cells = gap < waveFade.y ? (gap < waveFade.x / 2.0f ? water.patchSquares : 4) : 1;
            if (lines_[axis].empty()) lines_[axis].push_back(start);
            for (int cell = 1; cell <= cells; ++cell) {
                lines_[axis].push_back(start + patchSize * static_cast<float>(cell) / static_cast<float>(cells));
            }
        }
    }
    gridVertices_.assign(lines_[0].size() * lines_[1].size(), noVertex);
    const auto vertexAt = [&](size_t x, size_t y) {
        uint32_t& index = gridVertices_[y * lines_[0].size() + x];
        if (index == noVertex) {
            index = mesh_.nextVertex();
            mesh_.vertices.push_back({{lines_[0][x], lines_[1][y], water.surface}});
        }
        return index;
    };
    const auto beyond = [&](const Vertex& vertex) {
        return glm::distance(vertex.position, view.origin) - view.drawDistance;
    };
    for (size_t y = 1; y < lines_[1].size(); ++y) {
        for (size_t x = 1; x < lines_[0].size(); ++x) {
            const base::Box cell{{lines_[0][x - 1], lines_[1][y - 1], water.surface - water.waveMagnitude / 2.0f},
                                 {lines_[0][x], lines_[1][y], water.surface + water.waveMagnitude / 2.0f}};
            if (culler.hides(cell) || !water.covers(cell.centre())) continue;
            mesh_.addTriangleWhere({vertexAt(x - 1, y - 1), vertexAt(x, y - 1), vertexAt(x, y)}, beyond);
            mesh_.addTriangleWhere({vertexAt(x - 1, y - 1), vertexAt(x, y), vertexAt(x - 1, y)}, beyond);
        }
    }
}

void WaterSheet::build(const View& view, const Culler& culler, const Water& water) {
    mesh_.clear();
    waves_.clear();
    if (view.mirror && water.surface <= view.mirror->height) return;
    const glm::vec2 home = water.repeats ? glm::floor(glm::vec2(view.origin) / Water::period + 0.5f) : glm::vec2(0.0f);
    for (int k = 0; k < 9; ++k) {
        const glm::vec2 step(k % 3 - 1, k / 3 - 1);
        if (!water.repeats && step != glm::vec2(0.0f)) continue;
        const glm::vec2 corner = water.corner + (home + step) * Water::period;
        const base::Box bounds{{corner, water.surface - water.waveMagnitude},
                               {corner + water.size(), water.surface + water.waveMagnitude}};
        if (!culler.hides(bounds)) addRepeat(view, culler, water, corner);
    }

    for (const Vertex& vertex : mesh_.vertices) {
        const float distance = glm::distance(glm::vec2(vertex.position), glm::vec2(view.origin));
        const float share = 1.0f - glm::smoothstep(waveFade.x, waveFade.y, distance);
        waves_.push_back(share > 0.0f ? share * water.waveAt(vertex.position, view.frame.time) : 0.0f);
    }
}

}  // namespace render
