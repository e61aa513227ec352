#include "fog/camera_fog.h"

#include <glm/glm.hpp>

namespace fog {

CameraFog::CameraFog(const Atmosphere& atmosphere, const CellSet& cells, CellBlend blend, const Eye& eye)
    : cells_(&cells), blend_(blend), eye_(eye), origin_(eye.position), axis_(eye.forward) {
    const Viewpoint viewpoint{eye.position.z, eye.mirrorHeight};
    model_ = makeModel(atmosphere, viewpoint);
    origin_.z = viewpoint.apparentHeight();
    if (eye.mirrorHeight) axis_.z = -axis_.z;
}

Sample CameraFog::modelAt(glm::vec3 point) const {
    const glm::vec3 ray = point - origin_;
    return model_->sample({glm::length(ray), ray.z, glm::dot(ray, axis_)});
}

Sample CameraFog::cellsAt(glm::vec3 point) const {
    if (cells_->cells().empty()) return {};
    if (!eye_.mirrorHeight) return cells_->along(origin_, point, blend_);
    const float share = (*eye_.mirrorHeight - origin_.z) / glm::max(point.z - origin_.z, 1e-6f);
    const glm::vec3 turn = glm::mix(origin_, point, glm::min(share, 1.0f));
    return over(cells_->along(eye_.position, turn, blend_), cells_->along(turn, point, blend_));
}

}  // namespace fog
