#include "render/cull/blanks.h"

#include <algorithm>

namespace render {
namespace {

/// For each cell of the picture, the greatest depth at which anything shows.
class FarthestShown {
public:
    FarthestShown(const View& view, std::span<const glm::vec3> kept)
        : view_(view), kept_(kept), pixel_(2.0f / glm::vec2(view.frame.size)) {}

    /// `push` is added to each depth.
    void add(const DrawList& list, float push = 0.0f) {
        for (const DrawList::Batch& run : list.runs()) {
            for (uint32_t i = 0; i < run.indexCount && !run.material.blank; i += 3) {
                const std::array corners = cornersOf(list, run, &list.indices()[run.firstIndex + i]);
                float depth = 0.0f;
                for (const glm::vec3 corner : corners) depth = std::max(depth, view_.toCone(corner).z + push);
                const glm::ivec4 cells = view_.footprintOf(corners).rect.grown(pixel_).cellsOf(glm::ivec2(side));
                for (int y = cells.y; y < cells.w; ++y) {
                    for (int x = cells.x; x < cells.z; ++x) depths_[y][x] = std::max(depths_[y][x], depth);
                }
            }
        }
    }

    [[nodiscard]] bool isBehind(const DrawList& list, const DrawList::Batch& run, const uint32_t* indices) const {
        const Footprint footprint = view_.footprintOf(cornersOf(list, run, indices));
        // A little nearer, since the depth buffer cannot tell depths that are close apart.
        const float depth = 1.0f / (footprint.nearness * 1.002f + 1e-5f);
        const glm::ivec4 cells = footprint.rect.grown(pixel_).cellsOf(glm::ivec2(side));
        for (int y = cells.y; y < cells.w; ++y) {
            for (int x = cells.x; x < cells.z; ++x) {
                if (depths_[y][x] >= depth) return true;
            }
        }
        return false;
    }

private:
    static constexpr int side = 48;

    [[nodiscard]] std::array<glm::vec3, 3> cornersOf(const DrawList& list, const DrawList::Batch& run,
                                                     const uint32_t* indices) const {
        const auto at = [&](uint32_t index) { return run.kept ? kept_[index] : list.vertices[index].position; };
        return {at(indices[0]), at(indices[1]), at(indices[2])};
    }

    const View& view_;
    std::span<const glm::vec3> kept_;
    glm::vec2 pixel_;
    std::array<std::array<float, side>, side> depths_{};
};

}  // namespace

void dropIdleBlanks(const View& view, std::span<const glm::vec3> kept, DrawList& solids, const DrawList& sky,
                    std::initializer_list<const DrawList*> others) {
    size_t blankIndices = 0;
    for (const DrawList::Batch& run : solids.runs()) blankIndices += run.material.blank ? run.indexCount : 0;
    size_t allIndices = solids.indices().size();
    for (const DrawList* list : others) allIndices += list->indices().size();
    // Every triangle must be looked at, which pays only if many can go.
    if (6 * blankIndices <= allIndices) return;

    FarthestShown shown(view, kept);
    shown.add(solids);
    shown.add(sky, view.clipPlanes.y);
    for (const DrawList* list : others) shown.add(*list);
    solids.thin(
        [](const DrawList::Batch& run) { return run.material.blank; },
        [&](const DrawList::Batch& run, const uint32_t* corners) { return shown.isBehind(solids, run, corners); });
}

}  // namespace render
