// Vertices are in world space, and already lit.
#pragma once

#include <glm/glm.hpp>
#include <span>

namespace render {

/// The part of a vertex that depends on the camera.
struct Tint {
    glm::vec2 fogCoord{0.0f};  ///< From getFogCoordPair.
    /// Multiplies the texture. On solid surfaces, alpha is the share that fog leaves.
    glm::u8vec4 color{255};
    /// Added last: the fog's colour times its amount. GL's own fog has one colour, and specialFog needs many.
    glm::u8vec4 veil{0};
};

/// The part that does not.
struct Form {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 secondUv{0.0f};
};

/// Both parts, for what is made anew in each frame.
struct Vertex {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 secondUv{0.0f};
    glm::vec2 fogCoord{0.0f};
    glm::u8vec4 color{255};
    glm::u8vec4 veil{0};
};

/// Vertices as fog needs them: where each is, and its tint to complete.
struct Points {
    std::span<const glm::vec3> positions;
    std::span<Tint> tints;

    [[nodiscard]] size_t size() const { return positions.size(); }
    [[nodiscard]] Points part(size_t first, size_t count) const {
        return {positions.subspan(first, count), tints.subspan(first, count)};
    }
};

}  // namespace render
