#include "render/passes/water/water_mesh.h"

#include <algorithm>

#include "base/interval.h"

namespace render {
namespace {

using scene::Water;

/// Over these distances from the camera, in metres, a patch morphs from its cells to its fan.
constexpr base::Interval morphDistances{75.0f, 150.0f};
constexpr int cellsPerPatch = 4;

/// Adds the patches of one repeat of a block to a mesh.
class RepeatBuilder {
public:
    RepeatBuilder(const View& view, const Water& water, glm::vec2 corner, DrawList& mesh)
        : view_(view),
          water_(water),
          corner_(corner),
          cellSize_(water.patchSize() / cellsPerPatch),
          eyeIsAbove_(view.origin.z >= water.surface + water.waveAt(view.origin, view.frame.time)),
          mesh_(mesh),
          cornerVertices_(static_cast<size_t>(water.patches.x + 1) * (water.patches.y + 1), noVertex) {}

    void addVisiblePatches(const Culler& culler) {
        const auto patchAt = [&](glm::vec2 point) {
            return glm::ivec2(
                glm::clamp((point - corner_) / water_.patchSize(), glm::vec2(0.0f), glm::vec2(water_.patches)));
        };
        const glm::vec2 eye(view_.origin);
        const base::PixelRect inReach{patchAt(eye - view_.drawDistance),
                                      patchAt(eye + view_.drawDistance + water_.patchSize())};
        inReach.forEach([&](int x, int y) {
            const base::Box bounds{
                {placeOf(glm::ivec2(x, y) * cellsPerPatch), water_.surface - water_.waveMagnitude / 2.0f},
                {placeOf(glm::ivec2(x + 1, y + 1) * cellsPerPatch), water_.surface + water_.waveMagnitude / 2.0f}};
            if (!water_.wet[y * water_.patches.x + x] || culler.hides(bounds)) return;
            crossesDrawDistance_ = bounds.farthestFrom(view_.origin) >= view_.drawDistance;
            addPatch({x, y});
        });
    }

private:
    static constexpr uint32_t noVertex = ~0U;
    /// A patch's vertices, row by row. A fan leaves most of them unset.
    using Grid = std::array<std::array<uint32_t, cellsPerPatch + 1>, cellsPerPatch + 1>;

    /// `point` counts cells from the block's corner.
    [[nodiscard]] glm::vec2 placeOf(glm::ivec2 point) const { return corner_ + glm::vec2(point) * cellSize_; }
    [[nodiscard]] float distanceTo(glm::ivec2 point) const {
        return glm::distance(glm::vec3(placeOf(point), water_.surface), view_.origin);
    }

    uint32_t addVertex(glm::ivec2 point) {
        const glm::vec2 place = placeOf(point);
        const float distance = std::max(distanceTo(point), 1e-3f);
        float height = water_.surface + water_.waveAt(place, view_.frame.time);
        // Within two cells, the engine bends the surface away from the camera, so that it never cuts the near plane.
        constexpr float clearance = 0.25f;
        const float clear =
            eyeIsAbove_ ? std::min(height, view_.origin.z - clearance) : std::max(height, view_.origin.z + clearance);
        height = glm::mix(height, clear, std::clamp(2.0f - distance / cellSize_, 0.0f, 1.0f));

        // Straight down maps to the middle of the environment map, and the horizon to its rim. Torque turns it over.
        const glm::vec3 ray = glm::vec3(place, height) - view_.origin;
        const glm::vec2 level(ray.x, water_.torque ? -ray.y : ray.y);
        mesh_.vertices.push_back({.position = {place, height},
                                  .uv = 0.5f + 0.5f * level * (distance - std::abs(ray.z)) / (distance * distance) +
                                        0.01f * water_.swellAt(place, view_.frame.time)});
        return mesh_.nextVertex() - 1;
    }

    /// Adds a vertex that keeps the share `detail` of its own values, and takes the rest from between two others.
    uint32_t addMorphed(glm::ivec2 point, float detail, uint32_t from, uint32_t to, float along) {
        const uint32_t index = addVertex(point);
        Vertex& vertex = mesh_.vertices[index];
        const Vertex& a = mesh_.vertices[from];
        const Vertex& b = mesh_.vertices[to];
        vertex.position.z = glm::mix(glm::mix(a.position.z, b.position.z, along), vertex.position.z, detail);
        vertex.uv = glm::mix(glm::mix(a.uv, b.uv, along), vertex.uv, detail);
        return index;
    }

    uint32_t cornerVertex(glm::ivec2 corner) {
        uint32_t& index = cornerVertices_[corner.y * (water_.patches.x + 1) + corner.x];
        if (index == noVertex) index = addVertex(corner * cellsPerPatch);
        return index;
    }

    void addTriangle(uint32_t a, uint32_t b, uint32_t c) {
        if (!crossesDrawDistance_) return mesh_.addTriangle(a, b, c);
        DrawList::Polygon polygon{{a, b, c}};
        mesh_.clip(polygon, [&](const Vertex& vertex) {
            return glm::distance(vertex.position, view_.origin) - view_.drawDistance;
        });
        mesh_.addPolygon(polygon);
    }

    void addPatch(glm::ivec2 patch) {
        const std::array<glm::ivec2, 4> corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
        const glm::ivec2 first = patch * cellsPerPatch;
        std::array<float, 4> details{};
        for (size_t k = 0; k < 4; ++k) {
            const float distance = distanceTo(first + corners[k] * cellsPerPatch);
            details[k] =
                std::clamp((morphDistances.high - distance) / (morphDistances.high - morphDistances.low), 0.0f, 1.0f);
        }
        const float leastDetail = std::ranges::min(details);

        Grid grid{};
        const uint32_t centre = grid[2][2] = addVertex(first + 2);
        for (size_t k = 0; k < 4; ++k) {
            const size_t next = (k + 1) % 4;
            const uint32_t from = cornerVertex(patch + corners[k]);
            const uint32_t to = cornerVertex(patch + corners[next]);
            const int stride = details[k] > 0.0f && details[next] > 0.0f ? 1 : cellsPerPatch;
            uint32_t previous = from;
            for (int step = stride; step <= cellsPerPatch; step += stride) {
                const glm::ivec2 at = corners[k] * (cellsPerPatch - step) + corners[next] * step;
                const float along = static_cast<float>(step) / cellsPerPatch;
                const float detail = glm::mix(details[k], details[next], along);
                grid[at.y][at.x] = step == cellsPerPatch ? to : addMorphed(first + at, detail, from, to, along);
                if (leastDetail == 0.0f) addTriangle(centre, previous, grid[at.y][at.x]);
                previous = grid[at.y][at.x];
            }
        }
        if (leastDetail > 0.0f) addCells(first, grid, leastDetail);
    }

    /// `grid` has the patch's centre and its rim. Each vertex between them lies halfway from the one to the other.
    void addCells(glm::ivec2 first, Grid& grid, float detail) {
        base::PixelRect{{1, 1}, {4, 4}}.forEach([&](int x, int y) {
            if (x == 2 && y == 2) return;
            grid[y][x] = addMorphed(first + glm::ivec2(x, y), detail, grid[2][2], grid[2 * y - 2][2 * x - 2], 0.5f);
        });
        // The diagonals alternate like a chessboard.
        base::PixelRect{{0, 0}, glm::ivec2(cellsPerPatch)}.forEach([&](int x, int y) {
            const std::array cell{grid[y][x], grid[y][x + 1], grid[y + 1][x + 1], grid[y + 1][x]};
            const int start = (x + y) % 2;
            addTriangle(cell[start], cell[start + 1], cell[start + 2]);
            addTriangle(cell[start], cell[start + 2], cell[(start + 3) % 4]);
        });
    }

    const View& view_;
    const Water& water_;
    glm::vec2 corner_;
    float cellSize_;
    bool eyeIsAbove_;
    DrawList& mesh_;
    std::vector<uint32_t> cornerVertices_;  ///< Patches share them.
    bool crossesDrawDistance_ = false;      ///< Of the patch at hand.
};

}  // namespace

void WaterMesh::build(const View& view, const Culler& culler, const Water& water) {
    mesh_.clear();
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
        if (!culler.hides(bounds)) RepeatBuilder(view, water, corner, mesh_).addVisiblePatches(culler);
    }
}

}  // namespace render
