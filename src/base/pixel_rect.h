#pragma once

#include <glm/vec2.hpp>

namespace base {

/// A rectangle of pixels, or of the cells of a grid. It includes `begin` and excludes `end`.
struct PixelRect {
    glm::ivec2 begin{0};
    glm::ivec2 end{0};

    /// Calls `visit(x, y)` for each pixel, row by row.
    template <typename Visit>
    void forEach(const Visit& visit) const {
        for (int y = begin.y; y < end.y; ++y) {
            for (int x = begin.x; x < end.x; ++x) visit(x, y);
        }
    }
};

}  // namespace base
