#pragma once

#include "scene/pose.h"

namespace app {

/// What the user holds down. Each component is -1 to 1.
struct Steering {
    glm::vec3 move{0.0f};  ///< Right, forward, up.
    glm::vec2 turn{0.0f};  ///< Right, up.
};

/// A camera that eases in and out, and covers the same distance at any frame rate.
class FlyCamera {
public:
    /// `flyingSpeed` is in metres a second.
    explicit FlyCamera(float flyingSpeed) : speed_(flyingSpeed) {}
    FlyCamera() = default;

    void jumpTo(const scene::Pose& pose);
    /// Unlike `jumpTo`, this keeps the velocity.
    void moveTo(glm::vec3 position) { pose_.position = position; }
    void advance(const Steering& steering, float seconds);
    /// Turns to the right by `degrees.x`, and up by `degrees.y`.
    void turn(glm::vec2 degrees);
    void changeSpeed(float wheelSteps);

    [[nodiscard]] const scene::Pose& pose() const { return pose_; }
    /// The full speed, in metres a second.
    [[nodiscard]] float speed() const { return walking ? runningSpeed : speed_; }
    [[nodiscard]] float flyingSpeed() const { return speed_; }

    /// A walking camera moves level, at a player's pace.
    bool walking = false;

private:
    static constexpr float runningSpeed = 15.0f;

    scene::Pose pose_;
    glm::vec3 velocity_{0.0f};
    float speed_ = 50.0f;
};

}  // namespace app
