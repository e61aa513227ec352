// A bounding volume hierarchy (BVH), which finds the few of many boxes that a ray could meet.
//
// Each node splits its boxes in half, at the median of their centres along the axis on which those spread widest. A ray
// is tested against a node's bounds by the slab method. It may be offered a box that it misses, but it is offered every
// box that it meets.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/box.h"

namespace scene {

/// The points `from + t * along`, for t from 0 to a reach.
struct Ray {
    glm::vec3 from{0.0f};
    glm::vec3 along{0.0f, 1.0f, 0.0f};
};

class Bvh {
public:
    Bvh() = default;
    explicit Bvh(std::span<const base::Box> boxes);

    /// Calls `visit(index)` for each box that the ray may enter before `reach`, which `visit` may shorten.
    template <typename Visit>
    void forEachOn(const Ray& ray, const float& reach, const Visit& visit) const {
        // The reciprocal must stay finite, or a ray in the very plane of a box's side would give 0 times infinity.
        const glm::vec3 perMetre =
            1.0f / glm::mix(ray.along, glm::vec3(1e-20f), glm::lessThan(glm::abs(ray.along), glm::vec3(1e-20f)));
        for (size_t at = 0; at < nodes_.size() && reach >= 0.0f;) {
            const Node& node = nodes_[at];
            const glm::vec3 low = (node.box.min - ray.from) * perMetre;
            const glm::vec3 high = (node.box.max - ray.from) * perMetre;
            const glm::vec3 enters = glm::min(low, high);
            const glm::vec3 leaves = glm::max(low, high);
            if (std::max({enters.x, enters.y, enters.z, 0.0f}) > std::min({leaves.x, leaves.y, leaves.z, reach})) {
                at = node.next;
                continue;
            }
            for (uint32_t i = node.first; i < node.first + node.count; ++i) visit(order_[i]);
            ++at;
        }
    }

private:
    /// The nodes are stored depth first, so a traversal needs no stack.
    struct Node {
        base::Box box;
        uint32_t next = 0;  ///< The first node after this one's descendants.
        uint32_t first = 0;
        uint32_t count = 0;  ///< The number of boxes in a leaf, and 0 in any other node.
    };

    void addNode(std::span<const base::Box> boxes, uint32_t first, uint32_t count);

    std::vector<Node> nodes_;
    std::vector<uint32_t> order_;
};

}  // namespace scene
