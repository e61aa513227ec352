// When the window draws its scene, and how finely: smoothly while things move, in full at rest, and then not at all.
// Times are in seconds.
#pragma once

#include <limits>

#include "app/window/session/mission_session.h"
#include "base/change_detector.h"

namespace app {

/// Dynamic resolution: chooses the share of the view's width and height at which a moving frame is drawn.
///
/// It smooths the time of the last frames, and assumes that the time is proportional to the number of pixels. It lowers
/// the scale as soon as frames are too slow. It raises the scale only when even that assumption, which overstates the
/// cost of a larger picture, says that there is time. So the scale settles and does not oscillate.
class DynamicResolution {
public:
    static constexpr float step = 1.0f / 16.0f;

    [[nodiscard]] float scale() const { return scale_; }
    /// Records that a frame at the present scale took `seconds` of a `budget`, in a view `width` pixels wide.
    void record(float seconds, float budget, int width);

private:
    float scale_ = 1.0f;
    float load_ = 0.0f;  ///< The smoothed share of the budget that a frame takes.
    int frames_ = 0;     ///< How many frames have been drawn at this scale.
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
    /// Returns true once after each change of the picture.
    [[nodiscard]] bool takeChange() { return std::exchange(hasUndrawnChange_, false); }

    [[nodiscard]] bool isMoving() const { return motion_.isMoving(); }
    [[nodiscard]] bool wantsFrames(double now) const { return now < awakeUntil_ || hasUndrawnChange_ || isMoving(); }
    /// An idle window still draws a frame now and then, for messages that come and go.
    [[nodiscard]] bool isIdleFrameDue(double now) const;

private:
    base::ChangeDetector<PictureKey> key_;
    MotionDetector motion_;
    bool hasUndrawnChange_ = true;
    double awakeUntil_ = 0.0;
    double lastFrame_ = -std::numeric_limits<double>::infinity();
};

}  // namespace app
