// A grid of values that repeats both ways, as textures and terrains do. Its sides are powers of two.
#pragma once

#include <vector>

#include "base/parallel.h"
#include "kit/maths.h"

namespace art {

template <typename Value>
class Grid {
public:
    explicit Grid(ivec2 size, Value fill = {}) : size_(size), values_(static_cast<size_t>(size.x) * size.y, fill) {}

    /// Filled on all cores with `valueAt(point)`.
    template <typename Function>
    [[nodiscard]] static Grid ofPoints(ivec2 size, const Function& valueAt) {
        Grid grid(size);
        base::parallelFor(size.y, [&](size_t row) {
            for (ivec2 point(0, row); point.x < size.x; ++point.x) grid[point] = valueAt(point);
        });
        return grid;
    }

    /// Filled with `valueAt(uv)`, for the middle of each texel of the unit square.
    template <typename Function>
    [[nodiscard]] static Grid ofUv(ivec2 size, const Function& valueAt) {
        return ofPoints(size, [&](ivec2 point) { return valueAt((vec2(point) + 0.5f) / vec2(size)); });
    }

    [[nodiscard]] ivec2 size() const { return size_; }
    [[nodiscard]] const std::vector<Value>& values() const { return values_; }
    [[nodiscard]] Value& operator[](ivec2 point) { return values_[indexOf(point)]; }
    [[nodiscard]] const Value& operator[](ivec2 point) const { return values_[indexOf(point)]; }

    /// Bilinear; whole coordinates are the grid's points.
    [[nodiscard]] Value sample(vec2 point) const {
        const ivec2 low(glm::floor(point));
        const vec2 share = point - vec2(low);
        return mix(mix((*this)[low], (*this)[low + ivec2(1, 0)], share.x),
                   mix((*this)[low + ivec2(0, 1)], (*this)[low + 1], share.x), share.y);
    }

private:
    [[nodiscard]] size_t indexOf(ivec2 point) const {
        return static_cast<size_t>(point.y & (size_.y - 1)) * size_.x + (point.x & (size_.x - 1));
    }

    ivec2 size_;
    std::vector<Value> values_;
};

using Field = Grid<float>;
using Picture = Grid<vec4>;  ///< Colour and straight alpha, 0 to 1; row 0 is the top.

/// Rise per grid step.
[[nodiscard]] inline vec2 gradient(const Field& field, ivec2 point) {
    return 0.5f * vec2(field[point + ivec2(1, 0)] - field[point - ivec2(1, 0)],
                       field[point + ivec2(0, 1)] - field[point - ivec2(0, 1)]);
}

/// How far a point stands above the ring `reach` steps around it: negative in hollows.
[[nodiscard]] inline float prominence(const Field& field, ivec2 point, int reach) {
    float sum = 0.0f;
    for (int i = 0; i < 9; ++i) sum += field[point + reach * ivec2(i % 3 - 1, i / 3 - 1)];
    return field[point] - sum / 9.0f;
}

}  // namespace art
