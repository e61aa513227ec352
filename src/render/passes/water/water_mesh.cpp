#include "render/passes/water/water_mesh.h"

#include "base/interval.h"

namespace render {
namespace {

using scene::Water;

/// Over these distances from the camera, in metres, the waves fade from their full height to nothing.
constexpr base::Interval waveFadeDistances{75.0f, 150.0f};

/// The water's level of detail (LOD): into how many cells a patch is divided each way, at that distance in metres.
int cellsPerPatch(const Water& water, float distance) {
    if (distance >= waveFadeDistances.high) return 1;
    return distance < waveFadeDistances.low / 2.0f ? water.patchSquares : 4;
}

}  // namespace

// The lines run across the whole block, closer together near the camera, so fine cells always meet coarse ones edge to
// edge and no crack opens.
void WaterMesh::placeGridLines(const View& view, const Water& water, glm::vec2 corner) {
    const float patchSize = water.patchSize();
    for (int axis = 0; axis < 2; ++axis) {
        std::vector<float>& lines = gridLines_[axis];
        lines.clear();
        for (int patch = 0; patch < water.patches[axis]; ++patch) {
            const float start = corner[axis] + static_cast<float>(patch) * patchSize;
            const float distance = std::abs(start + patchSize / 2.0f - view.origin[axis]) - patchSize / 2.0f;
            if (distance > view.drawDistance) continue;
            const int cells = cellsPerPatch(water, distance);
            if (lines.empty()) lines.push_back(start);
            for (int cell = 1; cell <= cells; ++cell) {
                lines.push_back(start + patchSize * static_cast<float>(cell) / static_cast<float>(cells));
            }
        }
    }
}

void WaterMesh::addRepeat(const View& view, const Culler& culler, const Water& water, glm::vec2 corner) {
    placeGridLines(view, water, corner);
    const std::vector<float>& xs = gridLines_[0];
    const std::vector<float>& ys = gridLines_[1];
    constexpr uint32_t noVertex = ~0U;
    gridVertices_.assign(xs.size() * ys.size(), noVertex);
    const auto vertexAt = [&](size_t x, size_t y) {
        uint32_t& index = gridVertices_[y * xs.size() + x];
        if (index == noVertex) {
            index = mesh_.nextVertex();
            mesh_.vertices.push_back({{xs[x], ys[y], water.surface}});
        }
        return index;
    };
    const auto addClipped = [&](DrawList::Polygon triangle) {
        mesh_.clip(triangle, [&](const Vertex& vertex) {
            return glm::distance(vertex.position, view.origin) - view.drawDistance;
        });
        mesh_.addPolygon(triangle);
    };
    for (size_t y = 1; y < ys.size(); ++y) {
        for (size_t x = 1; x < xs.size(); ++x) {
            const base::Box cell{{xs[x - 1], ys[y - 1], water.surface - water.waveMagnitude / 2.0f},
                                 {xs[x], ys[y], water.surface + water.waveMagnitude / 2.0f}};
            if (culler.hides(cell) || !water.covers(cell.centre())) continue;
            addClipped({{vertexAt(x - 1, y - 1), vertexAt(x, y - 1), vertexAt(x, y)}});
            addClipped({{vertexAt(x - 1, y - 1), vertexAt(x, y), vertexAt(x - 1, y)}});
        }
    }
}

void WaterMesh::build(const View& view, const Culler& culler, const Water& water) {
    mesh_.clear();
    waveHeights_.clear();
    if (view.mirror && water.surface <= view.mirror->height) return;
    // As in the engine, only the camera's own repeat and its eight neighbours are drawn.
    const glm::vec2 ownRepeat =
        water.repeats ? glm::floor(glm::vec2(view.origin) / Water::period + 0.5f) : glm::vec2(0.0f);
    for (int k = 0; k < 9; ++k) {
        const glm::vec2 step(k % 3 - 1, k / 3 - 1);
        if (!water.repeats && step != glm::vec2(0.0f)) continue;
        const glm::vec2 corner = water.corner + (ownRepeat + step) * Water::period;
        const base::Box bounds{{corner, water.surface - water.waveMagnitude},
                               {corner + water.size(), water.surface + water.waveMagnitude}};
        if (!culler.hides(bounds)) addRepeat(view, culler, water, corner);
    }

    for (const Vertex& vertex : mesh_.vertices) {
        const float distance = glm::distance(glm::vec2(vertex.position), glm::vec2(view.origin));
        const float share = 1.0f - glm::smoothstep(waveFadeDistances.low, waveFadeDistances.high, distance);
        waveHeights_.push_back(share > 0.0f ? share * water.waveAt(vertex.position, view.frame.time) : 0.0f);
    }
}

}  // namespace render
