// A mission's light sources. All light is put on before fog, so fog fades it by exactly `1 - amount`.
#pragma once

#include <array>
#include <glm/glm.hpp>
#include <span>
#include <vector>

#include "base/box.h"
#include "formats/script/mis.h"

namespace scene {

struct Sun {
    glm::vec3 direction{0.0f, 0.70710678f, -0.70710678f};  ///< The way that the light travels; of unit length.
    glm::vec3 color{0.7f};
    glm::vec3 ambient{0.3f};

    [[nodiscard]] bool isVertical() const { return direction.x == 0.0f && direction.y == 0.0f; }
    /// 0 for X or 1 for Y: the level axis along which the light travels more.
    [[nodiscard]] int mainAxis() const { return std::abs(direction.x) >= std::abs(direction.y) ? 0 : 1; }
};

[[nodiscard]] Sun readSun(const formats::Object& object);
/// The first few of the mission's, or a default one if it has none.
[[nodiscard]] std::vector<Sun> readSuns(const formats::Mission& mission);

struct PointLight {
    glm::vec3 position{0.0f};
    glm::vec3 color{1.0f};
    float radius = 10.0f;  ///< Metres; no light reaches farther.

    /// What it adds to a surface's light. It casts no shadow.
    [[nodiscard]] glm::vec3 on(glm::vec3 point, glm::vec3 normal) const;
};

/// Finds the lights that reach a box, among thousands.
class LightFinder {
public:
    /// `lights` must outlive this.
    explicit LightFinder(std::span<const PointLight> lights);

    /// Up to `maxCount`, in order of how near they are for their size.
    [[nodiscard]] std::vector<PointLight> reaching(const base::Box& box, size_t maxCount) const;

private:
    std::span<const PointLight> lights_;
    std::array<std::vector<float>, 4> columns_;  ///< Each light's x, y, z, and one over its radius squared.
};

}  // namespace scene
