#include "app/window/pacing.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace app {

void ResolutionGovernor::record(float seconds, float budget, int width) {
    // One stall, as for a new shader, must not count for much.
    const float load = std::min(seconds / budget, frames_ == 0 ? 4.0f : std::max(2.0f * load_, 2.0f));
    load_ = frames_++ == 0 ? load : std::lerp(load_, load, 0.25f);

    constexpr float narrowest = 480.0f;  // Pixels; below this the scene is hard to make out.
    const float least = std::min(std::ceil(narrowest / static_cast<float>(width) / step) * step, 1.0f);
    const float larger = scale_ + step;
    float wanted = scale_;
    if (frames_ >= 3 && load_ > 1.0f) wanted = std::floor(scale_ / std::sqrt(load_) / step + 0.5f) * step;
    if (frames_ >= 6 && load_ > 1.0f) wanted = std::min(wanted, scale_ - step);
    // Up only when there is sure to be room, or it would hunt.
    if (frames_ >= 12 && load_ * (larger * larger) < scale_ * scale_) wanted = larger;
    wanted = std::clamp(wanted, least, 1.0f);
    if (std::exchange(scale_, wanted) != wanted) frames_ = 0;
}

void Motion::note(bool changed, double now) {
    constexpr double pause = 0.15;
    changed_ = changed;
    moving_ = now - lastChange_ < pause && (changed || moving_);
}

void Motion::frameEnded(double now) {
    if (changed_) lastChange_ = now;
}

}  // namespace app
