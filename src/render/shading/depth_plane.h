// The engine fogs an interior not by true distance, but by depth from one plane. In each frame it lays that plane
// through the point of the interior's box that is nearest to the camera, facing the camera. We keep its mistakes.
#pragma once

#include "base/box.h"
#include "scene/pose.h"

namespace render {

class DepthPlane {
public:
    /// `box` is in the interior's own space.
    DepthPlane(const base::Box& box, const glm::mat4& toWorld, const scene::Pose& camera);

    /// What the engine takes for the distance from the camera to a point of the world, in metres.
    [[nodiscard]] float depthOf(glm::vec3 point) const {
        return distanceToBox_ + std::abs(glm::dot(normal_, point - origin_) - offset_);
    }

private:
    glm::vec3 origin_;
    float distanceToBox_ = 0.0f;
    glm::vec3 normal_{0.0f};
    float offset_ = 0.0f;
};

}  // namespace render
