// Vertices are in world space, and already lit.
#pragma once

#include <algorithm>
#include <array>
#include <glm/glm.hpp>
#include <span>
#include <tuple>

namespace render {

struct Vertex {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 secondUv{0.0f};
    glm::vec2 fogCoord{0.0f};  ///< From getFogCoordPair.
    /// Multiplies the texture. On solid surfaces, alpha is the share that fog leaves.
    glm::u8vec4 color{255};
    /// Added last: the fog's colour times its amount. GL's own fog has one colour, and specialFog needs many.
    /// Alpha is the amount, which only the wire view reads.
    glm::u8vec4 veil{0};
};

/// The part of a Vertex that does not depend on the camera.
struct Form {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 secondUv{0.0f};
};

/// Vertices as fog needs them: where each is, and its tint, which is the rest.
struct Points {
    std::span<const glm::vec3> positions;
    std::span<glm::u8vec4> colors;
    std::span<glm::u8vec4> veils;
    std::span<glm::vec2> fogCoords;  ///< Only the ground needs any.

    [[nodiscard]] size_t size() const { return positions.size(); }
};

/// Calls `tint(Points)` for a few of `vertices` at a time, and keeps what it does to them.
template <typename Tint>
void tintAsPoints(std::span<Vertex> vertices, const Tint& tint) {
    constexpr size_t chunk = 64;
    std::array<glm::vec3, chunk> positions;
    std::array<glm::u8vec4, chunk> colors;
    std::array<glm::u8vec4, chunk> veils;
    std::array<glm::vec2, chunk> fogCoords;
    for (size_t first = 0; first < vertices.size(); first += chunk) {
        const size_t count = std::min(chunk, vertices.size() - first);
        for (size_t i = 0; i < count; ++i) {
            const Vertex& vertex = vertices[first + i];
            std::tie(positions[i], colors[i], veils[i], fogCoords[i]) =
                std::tie(vertex.position, vertex.color, vertex.veil, vertex.fogCoord);
        }
        tint(Points{
            {positions.data(), count}, {colors.data(), count}, {veils.data(), count}, {fogCoords.data(), count}});
        for (size_t i = 0; i < count; ++i) {
            Vertex& vertex = vertices[first + i];
            std::tie(vertex.color, vertex.veil, vertex.fogCoord) = std::tie(colors[i], veils[i], fogCoords[i]);
        }
    }
}

}  // namespace render
