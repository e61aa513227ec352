#pragma once

#include <glm/glm.hpp>

#include "base/pixel_rect.h"

namespace render {

/// A rectangle in normalised device coordinates (NDC), where the screen runs from -1 to 1 each way. By default it is
/// the whole screen.
struct ScreenRect {
    glm::vec2 low{-1.0f};
    glm::vec2 high{1.0f};

    /// An empty rectangle, which adds nothing to a union.
    [[nodiscard]] static ScreenRect none() { return {glm::vec2(1e30f), glm::vec2(-1e30f)}; }

    [[nodiscard]] bool empty() const { return low.x > high.x || low.y > high.y; }
    [[nodiscard]] ScreenRect united(const ScreenRect& other) const {
        return {glm::min(low, other.low), glm::max(high, other.high)};
    }
    [[nodiscard]] ScreenRect intersected(const ScreenRect& other) const {
        return {glm::max(low, other.low), glm::min(high, other.high)};
    }
    [[nodiscard]] ScreenRect grown(glm::vec2 margin) const { return {low - margin, high + margin}; }

    /// The pixels that this touches on a screen of that size. A coarse grid over the screen works as well.
    [[nodiscard]] base::PixelRect toPixels(glm::ivec2 size) const {
        const glm::vec2 half = glm::vec2(size) * 0.5f;
        return {glm::ivec2((glm::clamp(low, -1.0f, 1.0f) + 1.0f) * half),
                glm::min(glm::ivec2((glm::clamp(high, -2.0f, 1.0f) + 1.0f) * half + 1.0f), size)};
    }
    bool operator==(const ScreenRect&) const = default;
};

}  // namespace render
