#pragma once

#include <glm/glm.hpp>

namespace render {

/// A rectangle of the picture, from -1 to 1 each way.
struct ScreenRect {
    glm::vec2 low{-1.0f};
    glm::vec2 high{1.0f};

    /// Grows into whatever is joined to it.
    [[nodiscard]] static ScreenRect none() { return {glm::vec2(1e30f), glm::vec2(-1e30f)}; }

    [[nodiscard]] bool empty() const { return low.x > high.x || low.y > high.y; }
    [[nodiscard]] ScreenRect joined(const ScreenRect& other) const {
        return {glm::min(low, other.low), glm::max(high, other.high)};
    }
    [[nodiscard]] ScreenRect within(const ScreenRect& other) const {
        return {glm::max(low, other.low), glm::min(high, other.high)};
    }
    [[nodiscard]] ScreenRect grown(glm::vec2 margin) const { return {low - margin, high + margin}; }
    /// Of a grid over the picture, the first column and row that this touches, and then one past the last.
    [[nodiscard]] glm::ivec4 cellsOf(glm::ivec2 grid) const {
        const glm::vec2 half = glm::vec2(grid) * 0.5f;
        return {glm::ivec2((glm::clamp(low, -1.0f, 1.0f) + 1.0f) * half),
                glm::min(glm::ivec2((glm::clamp(high, -2.0f, 1.0f) + 1.0f) * half + 1.0f), grid)};
    }
    bool operator==(const ScreenRect&) const = default;
};

}  // namespace render
