#pragma once

#include <algorithm>
#include <limits>

namespace base {

/// The numbers from `low` to `high`, both included.
struct Interval {
    float low = 0.0f;
    float high = 0.0f;

    /// An empty interval, which grows round what is added.
    [[nodiscard]] static constexpr Interval none() {
        return {std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};
    }

    [[nodiscard]] constexpr float length() const { return high - low; }
    [[nodiscard]] constexpr bool contains(float value) const { return value >= low && value <= high; }
    [[nodiscard]] constexpr float clamp(float value) const { return std::clamp(value, low, high); }
    constexpr void add(float value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
};

}  // namespace base
