#pragma once

#include <array>
#include <glm/vec3.hpp>

namespace scene {

/// The points `corner + s * edges[0] + t * edges[1]`, with s and t from 0 to 1.
struct Parallelogram {
    glm::vec3 corner{0.0f};
    std::array<glm::vec3, 2> edges{};
};

}  // namespace scene
