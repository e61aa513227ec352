#include "scene/rays/bvh.h"

namespace scene {

Bvh::Bvh(std::span<const base::Box> boxes) {
    for (uint32_t i = 0; i < boxes.size(); ++i) {
        if (!boxes[i].empty()) order_.push_back(i);
    }
    if (!order_.empty()) addNode(boxes, 0, static_cast<uint32_t>(order_.size()));
}

void Bvh::addNode(std::span<const base::Box> boxes, uint32_t first, uint32_t count) {
    const std::span<uint32_t> members = std::span(order_).subspan(first, count);
    base::Box all;
    base::Box centres;
    for (const uint32_t member : members) {
        all.add(boxes[member]);
        centres.add(boxes[member].centre());
    }
    constexpr float margin = 1e-3f;  // Rounding must not let a ray miss a flat box.
    constexpr uint32_t leafSize = 4;
    const size_t index = nodes_.size();
    nodes_.push_back({{all.min - margin, all.max + margin}, 0, first, count <= leafSize ? count : 0});
    if (count > leafSize) {
        const glm::vec3 spread = centres.size();
        const int axis = spread.x >= spread.y && spread.x >= spread.z ? 0 : spread.y >= spread.z ? 1 : 2;
        std::ranges::nth_element(members, members.begin() + count / 2, {},
                                 [&](uint32_t member) { return boxes[member].min[axis] + boxes[member].max[axis]; });
        addNode(boxes, first, count / 2);
        addNode(boxes, first + count / 2, count - count / 2);
    }
    nodes_[index].next = static_cast<uint32_t>(nodes_.size());
}

}  // namespace scene
