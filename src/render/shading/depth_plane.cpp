#include "render/shading/depth_plane.h"

namespace render {

DepthPlane::DepthPlane(const base::Box& box, const glm::mat4& toWorld, const scene::Pose& camera)
    : origin_(toWorld[3]) {
    const glm::mat3 axes(toWorld);
    const glm::mat3 toLocal = glm::inverse(axes);
    const glm::vec3 scale(glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2]));
    const glm::vec3 eye = toLocal * (camera.position - origin_);
    const glm::vec3 nearestPoint = glm::clamp(eye, box.min, box.max);
    glm::vec3 normal = scale * (nearestPoint - eye);
    distanceToBox_ = glm::length(normal);
    if (distanceToBox_ == 0.0f) {
        // Inside the box the engine means the view's direction, but takes the world's Y axis as the camera sees it.
        normal = scale * scale * (toLocal * glm::vec3(camera.right().y, camera.forward().y, camera.up().y));
    }
    normal = glm::normalize(normal);
    // The engine also divides by the scale where it should multiply, and leaves the nearest point unscaled.
    normal_ = (normal / scale) * toLocal;
    offset_ = glm::dot(normal, nearestPoint);
}

}  // namespace render
