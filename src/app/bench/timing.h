#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <vector>

namespace app {

using BenchClock = std::chrono::steady_clock;

[[nodiscard]] inline double millisecondsSince(BenchClock::time_point start) {
    return std::chrono::duration<double, std::milli>(BenchClock::now() - start).count();
}

/// Returns the value below which that share of them lies, rounded to three decimals.
[[nodiscard]] inline double percentile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    const double value = values[static_cast<size_t>(std::ceil(share * static_cast<double>(values.size()))) - 1];
    return std::round(value * 1000.0) / 1000.0;
}

}  // namespace app
