#include "render/core/draw_list.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace render {
namespace {

bool canShareBatch(const DrawList::Run& a, const DrawList::Run& b) {
    return a.source == b.source && a.material == b.material;
}

Vertex interpolate(const Vertex& a, const Vertex& b, float share) {
    const auto mixBytes = [&](glm::u8vec4 x, glm::u8vec4 y) {
        return glm::u8vec4(glm::mix(glm::vec4(x), glm::vec4(y), share) + 0.5f);
    };
    return {
        glm::mix(a.position, b.position, share), glm::mix(a.uv, b.uv, share), glm::mix(a.secondUv, b.secondUv, share),
        glm::mix(a.fogCoord, b.fogCoord, share), mixBytes(a.color, b.color),  mixBytes(a.fogColor, b.fogColor)};
}

}  // namespace

void DrawList::addTriangles(std::span<const uint32_t> indices, uint32_t baseVertex, bool flipWinding) {
    const size_t start = indices_.size();
    indices_.insert(indices_.end(), indices.begin(), indices.end());
    const std::span<uint32_t> added = std::span(indices_).subspan(start);
    for (uint32_t& index : added) index += baseVertex;
    for (size_t i = 0; flipWinding && i < added.size(); i += 3) std::swap(added[i + 1], added[i + 2]);
}

void DrawList::addQuad(const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d) {
    const uint32_t first = nextVertex();
    vertices.insert(vertices.end(), {a, b, c, d});
    addTriangle(first, first + 1, first + 2);
    addTriangle(first, first + 2, first + 3);
}

void DrawList::addPolygon(const Polygon& polygon) {
    for (size_t k = 2; k < polygon.count; ++k)
        addTriangle(polygon.corners[0], polygon.corners[k - 1], polygon.corners[k]);
}

DrawList::Polygon DrawList::clipped(const Polygon& polygon, std::span<const float> distances) {
    Polygon part{.count = 0};
    for (size_t i = 0; i < polygon.count && part.count + 2 <= Polygon::maxCorners; ++i) {
        const size_t next = i + 1 < polygon.count ? i + 1 : 0;
        const bool isInside = distances[i] < 0.0f;
        if (isInside) part.corners[part.count++] = polygon.corners[i];
        if (isInside == (distances[next] < 0.0f)) continue;
        // Always from the inside outward, so that the polygon across the edge rounds the same way and no crack opens.
        const size_t inside = isInside ? i : next;
        const size_t outside = isInside ? next : i;
        part.corners[part.count++] = nextVertex();
        vertices.push_back(interpolate(vertices[polygon.corners[inside]], vertices[polygon.corners[outside]],
                                       distances[inside] / (distances[inside] - distances[outside])));
    }
    return part;
}

void DrawList::endRun(Run run) {
    run.firstIndex = runStart_;
    runStart_ = static_cast<uint32_t>(indices_.size());
    run.indexCount = runStart_ - run.firstIndex;
    if (run.indexCount == 0) return;
    if (!runs_.empty() && runs_.back().sortKey == run.sortKey && canShareBatch(runs_.back(), run)) {
        runs_.back().indexCount += run.indexCount;
        runs_.back().rect = runs_.back().rect.united(run.rect);
    } else {
        runs_.push_back(run);
    }
}

// Overlap-aware batching of blended runs.
//
// Blended runs must be drawn back to front, which in a wood changes the material at nearly every tree. But the order of
// two runs matters only where they overlap. So we walk the sorted runs and deal them into numbered groups, each of one
// material. A coarse grid over the screen remembers the last group that drew in each tile, and a run joins the first
// group of its material that is no earlier than any under it. Runs that overlap keep their order, so no pixel changes.
void DrawList::groupDisjointRuns() {
    constexpr int gridSide = 32;
    // The search is kept short, or a list of many materials would take quadratic time.
    constexpr uint32_t maxGroupsBack = 64;
    std::array<std::array<uint32_t, gridSide>, gridSide> lastGroupInTile{};
    std::vector<const Run*> groups;  // The first run of each.
    for (Run& run : runs_) {
        const base::PixelRect tiles = run.rect.toPixels(glm::ivec2(gridSide));
        uint32_t group = 0;
        tiles.forEach([&](int x, int y) { group = std::max(group, lastGroupInTile[y][x]); });
        if (groups.size() > group + maxGroupsBack) group = static_cast<uint32_t>(groups.size()) - maxGroupsBack;
        while (group < groups.size() && !canShareBatch(*groups[group], run)) ++group;
        if (group == groups.size()) groups.push_back(&run);
        tiles.forEach([&](int x, int y) { lastGroupInTile[y][x] = group; });
        run.sortKey = static_cast<float>(group);
    }
    std::ranges::stable_sort(runs_, {}, &Run::sortKey);
}

void DrawList::sortIntoBatches(std::optional<VertexSource> firstSource) {
    std::ranges::sort(runs_, [&](const Run& a, const Run& b) {
        if ((a.source == firstSource) != (b.source == firstSource)) return a.source == firstSource;
        if (a.sortKey != b.sortKey) return a.sortKey < b.sortKey;
        if (order_ == Order::Flexible && a.material != b.material) return a.material.sortKey() < b.material.sortKey();
        return a.firstIndex < b.firstIndex;
    });
    if (order_ == Order::Strict) groupDisjointRuns();
    for (const Run& run : runs_) {
        const auto firstIndex = static_cast<uint32_t>(sortedIndices_.size());
        if (batches_.empty() || !canShareBatch(batches_.back(), run)) {
            batches_.push_back({.material = run.material, .source = run.source, .firstIndex = firstIndex});
        }
        batches_.back().indexCount += run.indexCount;
        const std::span<const uint32_t> own = indices().subspan(run.firstIndex, run.indexCount);
        sortedIndices_.insert(sortedIndices_.end(), own.begin(), own.end());
    }
}

void DrawList::clear() {
    vertices.clear();
    indices_.clear();
    runs_.clear();
    batches_.clear();
    sortedIndices_.clear();
    runStart_ = 0;
}

float opaqueSortKey(float distance) {
    // Keeping only the exponent and the first bit of the mantissa rounds down to 8, 12, 16, 24, 32 and so on.
    constexpr uint32_t keptBits = 0xFFC00000U;
    constexpr float firstStep = 8.0f;
    return distance < firstStep ? 0.0f : std::bit_cast<float>(std::bit_cast<uint32_t>(distance) & keptBits);
}

}  // namespace render
