#include "kit/occluder.h"

#include <algorithm>

namespace art {

Occluder::Occluder(const Mesh& mesh) {
    for (const Face& face : mesh.faces) {
        if (face.material.finish == Finish::Glowing) continue;
        const vec3 first = face.corners.front().position;
        for (size_t i = 2; i < face.corners.size(); ++i) {
            triangles_.push_back({first, face.corners[i - 1].position - first, face.corners[i].position - first});
        }
    }
    addNode(0, triangles_.size());
}

void Occluder::addNode(size_t first, size_t end) {
    constexpr size_t leafTriangles = 4;
    base::Box box;
    for (size_t i = first; i < end; ++i) {
        for (const vec3 edge : {vec3(0.0f), triangles_[i].edgeA, triangles_[i].edgeB})
            box.add(triangles_[i].corner + edge);
    }
    const size_t index = nodes_.size();
    const bool isLeaf = end - first <= leafTriangles;
    nodes_.push_back({{box.min - 1e-3f, box.max + 1e-3f}, first, isLeaf ? end : first});
    if (!isLeaf) {
        const vec3 size = box.size();
        const int level = size.x > size.y ? 0 : 1;
        const int axis = size.z > size[level] ? 2 : level;
        const auto middleOf = [&](const Triangle& t) { return (3.0f * t.corner + t.edgeA + t.edgeB)[axis]; };
        std::stable_sort(triangles_.data() + first, triangles_.data() + end,
                         [&](const Triangle& a, const Triangle& b) { return middleOf(a) < middleOf(b); });
        addNode(first, (first + end) / 2);
        addNode((first + end) / 2, end);
    }
    nodes_[index].afterChildren = nodes_.size();
}

bool Occluder::Triangle::isHit(vec3 from, vec3 span) const {
    // Cramer's rule for: from + t * span = corner + a * edgeA + b * edgeB.
    const vec3 sweep = glm::cross(span, edgeB);
    const float determinant = glm::dot(edgeA, sweep);
    if (std::abs(determinant) < 1e-9f) return false;
    const vec3 offset = (from - corner) / determinant;
    const float a = glm::dot(offset, sweep);
    if (a < 0.0f || a > 1.0f) return false;
    const vec3 lean = glm::cross(offset, edgeA);
    const float b = glm::dot(span, lean);
    const float t = glm::dot(edgeB, lean);
    return b >= 0.0f && a + b <= 1.0f && t > 0.0f && t < 1.0f;
}

bool Occluder::blocks(vec3 from, vec3 to) const {
    const vec3 span = to - from;
    const vec3 inverse = 1.0f / (span + 1e-20f);
    for (size_t index = 0; index < nodes_.size();) {
        const Node& node = nodes_[index];
        const vec3 toMin = (node.box.min - from) * inverse;
        const vec3 toMax = (node.box.max - from) * inverse;
        const vec3 enter = glm::min(toMin, toMax);
        const vec3 leave = glm::max(toMin, toMax);
        if (std::max({enter.x, enter.y, enter.z, 0.0f}) > std::min({leave.x, leave.y, leave.z, 1.0f})) {
            index = node.afterChildren;
            continue;
        }
        for (size_t i = node.firstTriangle; i < node.endTriangle; ++i) {
            if (triangles_[i].isHit(from, span)) return true;
        }
        ++index;
    }
    return false;
}

}  // namespace art
