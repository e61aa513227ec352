#include "render/draw/draw_list.h"

#include <algorithm>

namespace render {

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

void DrawList::endRun(const Material& material, float order) {
    const auto end = static_cast<uint32_t>(indices_.size());
    if (!runs_.empty() && runs_.back().order == order && runs_.back().material == material) {
        runs_.back().indexCount += end - runStart_;
    } else if (end > runStart_) {
        runs_.push_back({material, order, runStart_, end - runStart_});
    }
    runStart_ = end;
}

void DrawList::finish() {
    std::ranges::sort(runs_, [this](const Batch& a, const Batch& b) {
        if (a.order != b.order) return a.order < b.order;
        if (ties_ == Ties::ByMaterial && a.material != b.material) return a.material.sortKey() < b.material.sortKey();
        return a.firstIndex < b.firstIndex;
    });
    for (const Batch& run : runs_) {
        if (batches_.empty() || batches_.back().material != run.material) {
            batches_.push_back({run.material, run.order, static_cast<uint32_t>(sorted_.size()), 0});
        }
        batches_.back().indexCount += run.indexCount;
        sorted_.insert(sorted_.end(), &indices_[run.firstIndex], &indices_[run.firstIndex] + run.indexCount);
    }
}

void DrawList::clear() {
    vertices.clear();
    indices_.clear();
    runs_.clear();
    batches_.clear();
    sorted_.clear();
    runStart_ = 0;
}

float solidOrder(float distance) {
    constexpr float growth = 1.4f;
    float step = 8.0f;
    if (distance < step) return 0.0f;
    while (step * growth < distance) step *= growth;
    return step;
}

}  // namespace render
