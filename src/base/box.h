#pragma once

#include <glm/glm.hpp>
#include <limits>

namespace base {

/// An axis-aligned box. It starts empty and grows around what is added.
struct Box {
    glm::vec3 min{std::numeric_limits<float>::max()};
    glm::vec3 max{std::numeric_limits<float>::lowest()};

    [[nodiscard]] bool empty() const { return min.x > max.x; }
    [[nodiscard]] glm::vec3 centre() const { return (min + max) * 0.5f; }
    [[nodiscard]] glm::vec3 size() const { return max - min; }

    /// `index` 0 to 7; its bits choose the upper x, y and z.
    [[nodiscard]] glm::vec3 corner(int index) const {
        return {(index & 1) != 0 ? max.x : min.x, (index & 2) != 0 ? max.y : min.y, (index & 4) != 0 ? max.z : min.z};
    }

    [[nodiscard]] float distanceTo(glm::vec3 point) const { return glm::distance(point, glm::clamp(point, min, max)); }
    [[nodiscard]] float farthestFrom(glm::vec3 point) const { return glm::length(glm::max(point - min, max - point)); }

    void add(glm::vec3 point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }

    void add(const Box& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }

    [[nodiscard]] Box transformed(const glm::mat4& transform) const {
        Box result;
        for (int i = 0; i < 8 && !empty(); ++i) result.add(glm::vec3(transform * glm::vec4(corner(i), 1.0f)));
        return result;
    }

    bool operator==(const Box&) const = default;
};

/// The length of the longest of a transform's axes.
[[nodiscard]] inline float greatestScale(const glm::mat3& axes) {
    return glm::max(glm::length(axes[0]), glm::max(glm::length(axes[1]), glm::length(axes[2])));
}

}  // namespace base
