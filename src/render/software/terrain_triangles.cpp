#include "render/software/terrain_triangles.h"

namespace render {
namespace {

/// A triangle that is nearly edge-on does not count, since snapping its corners to the pixel grid may turn it over.
bool facesAway(const std::array<glm::vec3, 3>& corners, glm::vec3 eye) {
    constexpr float minSquaredCosine = 1e-4f;
    const glm::vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const glm::vec3 ray = corners[0] - eye;
    const float facing = glm::dot(normal, ray);
    return facing > 0.0f && facing * facing > minSquaredCosine * glm::dot(normal, normal) * glm::dot(ray, ray);
}

}  // namespace

bool isTriangleHidden(const std::array<glm::vec3, 3>& corners, glm::vec3 eye, const Culler& culler) {
    if (facesAway(corners, eye)) return true;
    base::Box box;
    for (const glm::vec3 corner : corners) box.add(corner);
    return culler.hides(box);
}

}  // namespace render
