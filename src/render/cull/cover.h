// What stands in front, as a coarse picture: for each cell of a few pixels, a depth beyond which nothing shows anywhere
// in it.
#pragma once

#include <algorithm>
#include <vector>

#include "render/view.h"

namespace render {

class Cover {
public:
    /// Starts a view, which must outlive the calls that follow, with nothing hidden.
    void reset(const View& view);

    /// A solid, flat and convex face that the view draws. Corners in order around it.
    void addWall(std::span<const glm::vec3> outline);
    /// Nothing farther than `depth` shows but through `opening`.
    void addRoom(const ScreenRect& opening, float depth);
    /// Nothing shows but through these.
    void keepOnly(std::span<const ScreenRect> openings);

    [[nodiscard]] bool isEmpty() const { return empty_; }
    [[nodiscard]] bool hides(const Footprint& footprint) const;
    /// Holds all of the sky that can show.
    [[nodiscard]] ScreenRect skyRect() const;

private:
    [[nodiscard]] std::span<float> row(int y, int from, int to) {
        return std::span(nearness_).subspan(y * grid_.x + from, std::max(to - from, 0));
    }
    [[nodiscard]] glm::ivec4 cellsOf(const ScreenRect& rect) const { return rect.grown(margin_).cellsOf(grid_); }

    const View* view_ = nullptr;
    glm::ivec2 grid_{0};
    glm::vec2 margin_{0.0f};       ///< Half a pixel, for the driver's rounding.
    std::vector<float> nearness_;  ///< One over that depth; 0 where there is none.
    bool empty_ = true;
};

}  // namespace render
