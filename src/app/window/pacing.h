// When the window draws its scene, and how finely: smoothly while things move, in full at rest, and then not at all.
#pragma once

#include <limits>

namespace app {

/// Chooses the share of the view's width and height that a moving frame gets.
class ResolutionGovernor {
public:
    static constexpr float step = 1.0f / 16.0f;

    [[nodiscard]] float scale() const { return scale_; }
    /// A frame at that scale took `seconds` of a `budget`, in a view `width` pixels wide.
    void record(float seconds, float budget, int width);

private:
    float scale_ = 1.0f;
    float load_ = 0.0f;  ///< The smoothed share of the budget.
    int frames_ = 0;     ///< At this scale.
};

/// Tells steady movement from a single change. Times are in seconds.
class Motion {
public:
    /// For a frame that starts `now`.
    void note(bool changed, double now);
    /// Time spent drawing is no pause, however long it was.
    void frameEnded(double now);
    [[nodiscard]] bool isMoving() const { return moving_; }

private:
    double lastChange_ = -std::numeric_limits<double>::infinity();
    bool changed_ = false;
    bool moving_ = false;
};

}  // namespace app
