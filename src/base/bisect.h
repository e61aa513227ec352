#pragma once

namespace base {

/// Closes in on where `holds` starts to, between `fails`, where it does not, and `passes`, where it does.
/// Returns a value at which it holds.
template <typename Holds>
[[nodiscard]] float bisect(float fails, float passes, int halvings, const Holds& holds) {
    for (int i = 0; i < halvings; ++i) {
        const float middle = (fails + passes) / 2.0f;
        (holds(middle) ? passes : fails) = middle;
    }
    return passes;
}

}  // namespace base
