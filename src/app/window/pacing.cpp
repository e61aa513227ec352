#include "app/window/pacing.h"

#include <algorithm>
#include <cmath>

namespace app {

void DynamicResolution::record(const FrameTimes& frame, RefreshRate display, int width) {
    constexpr float smoothing = 0.25f;
    constexpr float minWidth = 480.0f;  // Below this many pixels, the scene is hard to make out.
    // How many frames at one scale it takes before each kind of change.
    constexpr int framesToJumpDown = 3;
    constexpr int framesToStepDown = 6;
    constexpr int framesToStepUp = 12;

    if (frame.scale != scale_) return;
    const float seconds = rasterizer_ == render::Rasterizer::Gpu ? frame.gpuSeconds : frame.cpuSeconds;
    // One stall, as when a shader is compiled, must not count for much.
    const float maxLoad = frames_ == 0 ? 4.0f : std::max(2.0f * load_, 2.0f);
    const float load = std::min(seconds / display.frameBudget(), maxLoad);
    load_ = frames_ == 0 ? load : std::lerp(load_, load, smoothing);
    ++frames_;

    const float larger = scale_ + step;
    float wanted = scale_;
    if (frames_ >= framesToJumpDown && load_ > 1.0f)
        wanted = std::floor(scale_ / std::sqrt(load_) / step + 0.5f) * step;
    if (frames_ >= framesToStepDown && load_ > 1.0f) wanted = std::min(wanted, scale_ - step);
    if (frames_ >= framesToStepUp && load_ * (larger * larger) < scale_ * scale_) wanted = larger;
    const float minScale = std::min(std::ceil(minWidth / static_cast<float>(width) / step) * step, 1.0f);
    wanted = std::clamp(wanted, minScale, 1.0f);
    if (wanted != scale_) frames_ = 0;
    scale_ = wanted;
}

double FrameLimiter::secondsToSleep(double now, RefreshRate display) {
    // After a pause, at most one frame is made up for.
    const double period = display.period();
    nextFrame_ = std::clamp(nextFrame_ + period, now - period, now + period);
    return std::max(nextFrame_ - now, 0.0);
}

void MotionDetector::frameStarted(bool changed, double now) {
    constexpr double pauseSeconds = 0.15;
    changed_ = changed;
    moving_ = now - lastChange_ < pauseSeconds && (changed || moving_);
}

void MotionDetector::frameEnded(double now) {
    if (changed_) lastChange_ = now;
}

void RedrawScheduler::eventArrived(double now) {
    constexpr double settlingSeconds = 0.4;
    awakeUntil_ = now + settlingSeconds;
}

void RedrawScheduler::update(const PictureKey& key, bool isStormMoving, double now) {
    // The widgets learn of a change one frame late, so a few more frames follow it.
    constexpr double followUpSeconds = 0.1;
    const bool keyChanged = key_.update(key);
    const bool changed = keyChanged || isStormMoving;
    motion_.frameStarted(changed, now);
    if (!changed) return;
    hasUndrawnChange_ = true;
    awakeUntil_ = std::max(awakeUntil_, now + followUpSeconds);
}

void RedrawScheduler::frameEnded(double now) {
    lastFrame_ = now;
    motion_.frameEnded(now);
}

bool RedrawScheduler::isIdleFrameDue(double now) const {
    constexpr double secondsBetweenIdleFrames = 1.0;
    return now >= lastFrame_ + secondsBetweenIdleFrames;
}

}  // namespace app
