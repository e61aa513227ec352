// When the window draws its scene, and how finely: smoothly while things move, in full at rest, and then not at all.
// Times are in seconds.
#pragma once

#include <algorithm>
#include <limits>

#include "app/window/session/mission_session.h"
#include "base/change_detector.h"

namespace app {

/// The refresh rate of a display.
struct RefreshRate {
    /// In hertz, as the system reports it: a whole number, or 0 if it is unknown.
    int reported = 0;

    /// No longer than the true time between two refreshes. Windows rounds down, and reports 59.94 Hz as 59.
    [[nodiscard]] float period() const { return 1.0f / static_cast<float>((reported > 0 ? reported : 60) + 1); }
    /// The time that a moving frame may take. Sharpness is given up for 60 frames a second, but not for more.
    [[nodiscard]] float frameBudget() const { return std::max(period(), 1.0f / 60.0f); }
};

/// What one frame cost.
struct FrameTimes {
    float scale = 1.0f;  ///< The share of the view's width and height at which it was drawn.
    /// On the window's thread. With a software rasteriser, that includes the wait for the pixels.
    float cpuSeconds = 0.0f;
    float gpuSeconds = 0.0f;  ///< It is 0 if it was not measured.
};

/// Dynamic resolution: chooses the share of the view's width and height at which a moving frame is drawn.
///
/// It smooths the rasteriser's time for the last frames, and assumes that this is proportional to the number of pixels.
/// With a GPU the CPU's time does not count, since fewer pixels would not shorten it. It lowers the scale as soon as
/// frames are too slow. It raises the scale only when even that assumption, which overstates the cost of a larger
/// picture, says that there is time. So the scale settles and does not oscillate.
class DynamicResolution {
public:
    static constexpr float step = 1.0f / 16.0f;

    explicit DynamicResolution(render::Rasterizer rasterizer) : rasterizer_(rasterizer) {}

    [[nodiscard]] float scale() const { return scale_; }
    /// Records a frame of a view `width` pixels wide. A GPU's times come late, so those of another scale are ignored.
    void record(const FrameTimes& frame, RefreshRate display, int width);

private:
    render::Rasterizer rasterizer_;
    float scale_ = 1.0f;
    float load_ = 0.0f;  ///< The smoothed share of the budget that a frame takes.
    int frames_ = 0;     ///< How many frames have been drawn at this scale.
};

/// Holds the frame rate to just above the display's, for drivers that ignore the swap interval, as software ones do. A
/// sleep that lasts too long is taken off the next, so a driver that does wait for the display never misses a refresh.
class FrameLimiter {
public:
    /// Returns how long to sleep after a frame that has ended `now`.
    [[nodiscard]] double secondsToSleep(double now, RefreshRate display);

private:
    double nextFrame_ = 0.0;
};

/// Tells steady movement from a single change.
class MotionDetector {
public:
    /// Records whether the picture has changed, for a frame that starts `now`.
    void frameStarted(bool changed, double now);
    /// A pause is counted from the end of a frame, so that slow drawing is not mistaken for one.
    void frameEnded(double now);

    [[nodiscard]] bool isMoving() const { return moving_; }

private:
    double lastChange_ = -std::numeric_limits<double>::infinity();
    bool changed_ = false;
    bool moving_ = false;
};

/// Decides whether the window needs another frame, and whether that frame needs a new picture of the scene.
class RedrawScheduler {
public:
    /// Keeps frames coming for long enough after an event that the widgets can settle.
    void eventArrived(double now);
    /// Call this before each frame that might be drawn. While a storm moves, the picture changes although its key does
    /// not.
    void update(const PictureKey& key, bool isStormMoving, double now);
    void frameEnded(double now);
    /// While clouds and water are animated, each refresh of the display gets a frame. That is not movement.
    void setAnimated(bool isAnimated) { isAnimated_ = isAnimated; }
    /// Returns true once after each change of the picture.
    [[nodiscard]] bool takeChange() { return std::exchange(hasUndrawnChange_, false); }

    [[nodiscard]] bool isMoving() const { return motion_.isMoving(); }
    [[nodiscard]] bool wantsFrames(double now) const {
        return isAnimated_ || now < awakeUntil_ || hasUndrawnChange_ || isMoving();
    }
    /// An idle window still draws a frame now and then, for messages that come and go.
    [[nodiscard]] bool isIdleFrameDue(double now) const;

private:
    base::ChangeDetector<PictureKey> key_;
    MotionDetector motion_;
    bool hasUndrawnChange_ = true;
    bool isAnimated_ = false;
    double awakeUntil_ = 0.0;
    double lastFrame_ = -std::numeric_limits<double>::infinity();
};

}  // namespace app
