#include "app/window/session/fly_camera.h"

#include <algorithm>
#include <cmath>

#include "base/limits.h"

namespace app {

void FlyCamera::jumpTo(const scene::Pose& pose) {
    pose_ = pose;
    velocity_ = glm::vec3(0.0f);
}

void FlyCamera::advance(const Steering& steering, float seconds) {
    constexpr float degreesPerSecond = 80.0f;
    if (steering.turn != glm::vec2(0.0f)) turn(steering.turn * degreesPerSecond * seconds);

    const glm::vec3 ahead = walking ? scene::Pose{.yaw = pose_.yaw}.forward() : pose_.forward();
    glm::vec3 wanted = glm::mat3(pose_.right(), ahead, {0.0f, 0.0f, walking ? 0.0f : 1.0f}) * steering.move;
    wanted *= speed() / std::max(glm::length(wanted), 1.0f);
    // The velocity approaches the wanted one exponentially. Integrating that exactly makes the frame rate irrelevant.
    constexpr float easeSeconds = 0.12f;
    const float left = std::exp(-seconds / easeSeconds);
    pose_.position += wanted * seconds + (velocity_ - wanted) * easeSeconds * (1.0f - left);
    pose_.position = glm::clamp(pose_.position, -base::limits::coordinate, base::limits::coordinate);
    velocity_ = glm::mix(wanted, velocity_, left);
    if (glm::length(velocity_) < 0.01f) velocity_ = glm::vec3(0.0f);
}

void FlyCamera::turn(glm::vec2 degrees) {
    pose_.yaw = std::remainder(pose_.yaw + degrees.x, 360.0f);
    pose_.pitch = glm::clamp(pose_.pitch + degrees.y, -90.0f, 90.0f);
}

void FlyCamera::changeSpeed(float wheelSteps) {
    speed_ = glm::clamp(speed_ * std::pow(1.25f, wheelSteps), 1.0f, 1000.0f);
}

}  // namespace app
