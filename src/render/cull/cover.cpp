#include "render/cull/cover.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace render {

void Cover::reset(const View& view) {
    constexpr int widest = 320;
    const glm::ivec2 size = view.frame.size;
    const int cellPixels = std::max(4, (std::max(size.x, size.y) + widest - 1) / widest);
    view_ = &view;
    grid_ = (size + cellPixels - 1) / cellPixels;
    margin_ = 1.0f / glm::vec2(size);
    if (!std::exchange(empty_, true)) nearness_.clear();
    nearness_.resize(static_cast<size_t>(grid_.x) * grid_.y, 0.0f);
}

// An edge and the eye make a plane, so its side of a place (x, y) is linear in (x, y, 1), as the face's nearness is.
// That holds for corners behind the camera too, and so nothing needs clipping.
void Cover::addWall(std::span<const glm::vec3> outline) {
    constexpr size_t mostEdges = 16;
    if (outline.size() > mostEdges) return;
    std::array<glm::dvec3, mostEdges + 1> edges{};
    glm::dvec3 normal(0.0);
    const glm::dvec3 last(view_->toCone(outline.back()));
    glm::dvec3 before = last;
    for (size_t k = 0; k < outline.size(); ++k) {
        const glm::dvec3 corner(view_->toCone(outline[k]));
        edges[k] = glm::cross(std::exchange(before, corner), corner);
        normal += edges[k];
    }
    const double offset = glm::dot(normal, last);
    if (!(std::abs(offset) > 1e-3 * glm::length(normal))) return;
    const glm::dvec3 nearness = normal / offset;
    for (size_t k = 0; k < outline.size(); ++k) edges[k] /= offset;
    // What the near plane cuts away hides nothing.
    edges[outline.size()] = glm::dvec3(0.0, 0.0, 0.99 / view_->clipPlanes.x) - nearness;

    // From here on each is a function of a cell's column and row, and gives its least anywhere in that cell.
    const glm::dvec2 cell = 2.0 / glm::dvec2(grid_);
    const auto byCell = [&](glm::dvec3 line) {
        const glm::dvec2 slope(line);
        return glm::dvec3(slope * cell, line.z + glm::dot(slope, cell / 2.0 - 1.0) -
                                            glm::dot(glm::abs(slope), cell / 2.0 + glm::dvec2(margin_)));
    };
    const std::span<glm::dvec3> bounds(edges.data(), outline.size() + 1);
    std::ranges::transform(bounds, bounds.begin(), byCell);
    const glm::dvec3 least = byCell(nearness);

    const glm::ivec4 cells = cellsOf(view_->footprintOf(outline).rect);
    for (int y = cells.y; y < cells.w; ++y) {
        glm::dvec2 span(cells.x, cells.z - 1);
        for (const glm::dvec3 edge : bounds) {
            const double start = edge.y * y + edge.z;
            if (edge.x > 0.0) span.x = std::max(span.x, -start / edge.x);
            if (edge.x < 0.0) span.y = std::min(span.y, -start / edge.x);
            if (edge.x == 0.0 && start < 0.0) span.y = -1.0;
        }
        if (!(span.x <= span.y)) continue;
        const int from = static_cast<int>(std::ceil(span.x));
        const std::span<float> covered = row(y, from, static_cast<int>(span.y) + 1);
        const auto start = static_cast<float>(least.x * from + least.y * y + least.z);
        const auto step = static_cast<float>(least.x);
        const int count = static_cast<int>(covered.size());
        for (int x = 0; x < count; ++x) covered[x] = std::max(covered[x], start + step * static_cast<float>(x));
        empty_ = false;
    }
}

void Cover::addRoom(const ScreenRect& opening, float depth) {
    const glm::ivec4 open = opening.empty() ? glm::ivec4(0) : cellsOf(opening);
    for (int y = 0; y < grid_.y; ++y) {
        const bool beside = y >= open.y && y < open.w;
        for (const std::span<float> part : {row(y, 0, beside ? open.x : 0), row(y, beside ? open.z : 0, grid_.x)}) {
            for (float& nearness : part) nearness = std::max(nearness, 1.0f / depth);
        }
    }
    empty_ = false;
}

void Cover::keepOnly(std::span<const ScreenRect> openings) {
    std::ranges::fill(nearness_, std::numeric_limits<float>::max());
    for (const ScreenRect& opening : openings) {
        const glm::ivec4 cells = cellsOf(opening);
        for (int y = cells.y; y < cells.w && cells.x < cells.z; ++y) std::ranges::fill(row(y, cells.x, cells.z), 0.0f);
    }
    empty_ = false;
}

bool Cover::hides(const Footprint& footprint) const {
    const float nearness = footprint.surelyAsNear();
    const glm::ivec4 cells = cellsOf(footprint.rect);
    for (int y = cells.y; y < cells.w; ++y) {
        const float* const cover = &nearness_[static_cast<size_t>(y) * grid_.x];
        int open = 0;
        for (int x = cells.x; x < cells.z; ++x) open |= cover[x] <= nearness ? 1 : 0;
        if (open != 0) return false;
    }
    return true;
}

ScreenRect Cover::skyRect() const {
    if (empty_) return {};
    ScreenRect rect = ScreenRect::none();
    for (int y = 0; y < grid_.y; ++y) {
        const float* const cover = &nearness_[static_cast<size_t>(y) * grid_.x];
        glm::ivec2 open(0, grid_.x);
        while (open.x < open.y && cover[open.x] > 0.0f) ++open.x;
        while (open.x < open.y && cover[open.y - 1] > 0.0f) --open.y;
        if (open.x < open.y) rect = rect.joined({glm::vec2(open.x, y), glm::vec2(open.y, y + 1)});
    }
    const glm::vec2 cell = 2.0f / glm::vec2(grid_);
    return {rect.low * cell - 1.0f, rect.high * cell - 1.0f};
}

}  // namespace render
