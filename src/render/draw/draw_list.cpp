#include "render/draw/draw_list.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace render {
namespace {

bool alike(const DrawList::Batch& a, const DrawList::Batch& b) { return a.kept == b.kept && a.material == b.material; }

}  // namespace

Vertex mix(const Vertex& a, const Vertex& b, float share) {
    const auto bytes = [&](glm::u8vec4 x, glm::u8vec4 y) {
        return glm::u8vec4(glm::mix(glm::vec4(x), glm::vec4(y), share) + 0.5f);
    };
    return {
        glm::mix(a.position, b.position, share), glm::mix(a.uv, b.uv, share), glm::mix(a.secondUv, b.secondUv, share),
        glm::mix(a.fogCoord, b.fogCoord, share), bytes(a.color, b.color),     bytes(a.veil, b.veil)};
}

void DrawList::addQuad(const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d) {
    const uint32_t first = nextVertex();
    vertices.insert(vertices.end(), {a, b, c, d});
    addTriangle(first, first + 1, first + 2);
    addTriangle(first, first + 2, first + 3);
}

DrawList::Outline DrawList::partWhereNegative(const Outline& outline, std::span<const float> sides) {
    Outline part{.count = 0};
    for (size_t i = 0; i < outline.count && part.count + 2 <= Outline::most; ++i) {
        const size_t next = i + 1 < outline.count ? i + 1 : 0;
        if (sides[i] < 0.0f) part.corners[part.count++] = outline.corners[i];
        if ((sides[i] < 0.0f) == (sides[next] < 0.0f)) continue;
        // Always from the inside outward, so that the triangle across the edge gets the very same point.
        const size_t inside = sides[i] < 0.0f ? i : next;
        const size_t outside = i + next - inside;
        part.corners[part.count++] = nextVertex();
        vertices.push_back(mix(vertices[outline.corners[inside]], vertices[outline.corners[outside]],
                               sides[inside] / (sides[inside] - sides[outside])));
    }
    return part;
}

void DrawList::addOutline(const Outline& outline) {
    for (size_t k = 2; k < outline.count; ++k)
        addTriangle(outline.corners[0], outline.corners[k - 1], outline.corners[k]);
}

void DrawList::addTriangles(std::span<const uint32_t> indices, uint32_t first, bool turnedOver) {
    const size_t start = indices_.size();
    indices_.insert(indices_.end(), indices.begin(), indices.end());
    const std::span<uint32_t> added = std::span(indices_).subspan(start);
    for (uint32_t& index : added) index += first;
    for (size_t i = 0; turnedOver && i < added.size(); i += 3) std::swap(added[i + 1], added[i + 2]);
}

void DrawList::close(Batch run) {
    run.firstIndex = std::exchange(runStart_, static_cast<uint32_t>(indices_.size()));
    run.indexCount = runStart_ - run.firstIndex;
    if (run.indexCount == 0) return;
    if (runs_.empty() || runs_.back().order != run.order || !alike(runs_.back(), run)) return runs_.push_back(run);
    runs_.back().indexCount += run.indexCount;
    runs_.back().rect = runs_.back().rect.joined(run.rect);
}

void DrawList::regroup() {
    constexpr int side = 32;
    std::array<std::array<uint32_t, side>, side> lastGroupIn{};
    std::vector<const Batch*> groups;
    for (Batch& run : runs_) {
        const glm::ivec4 cells = run.rect.cellsOf(glm::ivec2(side));
        uint32_t group = 0;
        for (int y = cells.y; y < cells.w; ++y) {
            for (int x = cells.x; x < cells.z; ++x) group = std::max(group, lastGroupIn[y][x]);
        }
        // The search is kept short, or a list of many materials would take the square of its length.
        constexpr uint32_t farthestBack = 64;
        if (groups.size() > group + farthestBack) group = static_cast<uint32_t>(groups.size()) - farthestBack;
        while (group < groups.size() && !alike(*groups[group], run)) ++group;
        if (group == groups.size()) groups.push_back(&run);
        for (int y = cells.y; y < cells.w; ++y) {
            for (int x = cells.x; x < cells.z; ++x) lastGroupIn[y][x] = group;
        }
        run.order = static_cast<float>(group);
    }
    std::ranges::stable_sort(runs_, {}, &Batch::order);
}

void DrawList::finish() {
    std::ranges::sort(runs_, [this](const Batch& a, const Batch& b) {
        if (a.order != b.order) return a.order < b.order;
        if (ties_ == Ties::ByMaterial && a.material != b.material) return a.material.sortKey() < b.material.sortKey();
        return a.firstIndex < b.firstIndex;
    });
    if (ties_ == Ties::AsAdded) regroup();
    uint32_t sorted = 0;
    for (const Batch& run : runs_) {
        if (batches_.empty() || !alike(batches_.back(), run)) {
            batches_.push_back({run.material, run.order, sorted, 0, run.kept});
        }
        batches_.back().indexCount += run.indexCount;
        sorted += run.indexCount;
    }
}

void DrawList::copySortedIndices(std::byte* out) const {
    for (const Batch& run : runs_) {
        std::memcpy(out, &indices_[run.firstIndex], run.indexCount * sizeof(uint32_t));
        out += run.indexCount * sizeof(uint32_t);
    }
}

void DrawList::clear() {
    vertices.clear();
    indices_.clear();
    runs_.clear();
    batches_.clear();

    runStart_ = 0;
}

float solidOrder(float distance) {
    // Rounded down to 8, 12, 16, 24, 32 and so on.
    constexpr uint32_t firstTwoBits = 0xFFC00000U;
    return distance < 8.0f ? 0.0f : std::bit_cast<float>(std::bit_cast<uint32_t>(distance) & firstTwoBits);
}

}  // namespace render
