// The engine fogs a building not by distance, but by depth from one plane, which it chooses for each in each frame.
#pragma once

#include "base/box.h"
#include "scene/pose.h"

namespace render {

class DepthPlane {
public:
    /// `box` is the building's, in its own space.
    DepthPlane(const base::Box& box, const glm::mat4& toWorld, const scene::Pose& camera);

    /// Metres, for a point of the world.
    [[nodiscard]] float depthOf(glm::vec3 point) const {
        return nearest_ + std::abs(glm::dot(normal_, point - origin_) - offset_);
    }

private:
    glm::vec3 origin_;
    float nearest_ = 0.0f;
    glm::vec3 normal_{0.0f};
    float offset_ = 0.0f;
};

}  // namespace render
