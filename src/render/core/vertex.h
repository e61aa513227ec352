// Vertices are in world space and already lit. Fog is put on them in each frame, by shading/vertex_fog.h.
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
    glm::vec2 secondUv{0.0f};  ///< For the lightmap, or for the terrain's detail texture.
    glm::vec2 fogCoord{0.0f};  ///< For the fog texture, from getFogCoordPair.
    /// Multiplies the texture. On opaque surfaces, alpha is the fog's transmittance: one minus its amount.
    glm::u8vec4 color{255};
    /// The fog's colour, premultiplied by its amount, which GL adds after texturing as the secondary colour. GL's own
    /// fog would not do: it has one colour for a draw call, and specialFog needs one for each vertex. Alpha is the
    /// amount.
    glm::u8vec4 fogColor{0};
};

/// The attributes of a Vertex that do not depend on the camera, and so can stay in a vertex buffer.
struct StaticAttributes {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 secondUv{0.0f};
};

/// Some vertices as parallel arrays: their positions, and the dynamic attributes that fog changes in each frame.
struct VertexSpans {
    std::span<const glm::vec3> positions;
    std::span<glm::u8vec4> colors;
    std::span<glm::u8vec4> fogColors;
    std::span<glm::vec2> fogCoords;  ///< Empty unless they are terrain.

    [[nodiscard]] size_t size() const { return positions.size(); }
};

/// From channels of 0 to 1, clamped and rounded.
[[nodiscard]] inline glm::u8vec4 toBytes(glm::vec4 color) { return glm::clamp(color, 0.0f, 1.0f) * 255.0f + 0.5f; }

/// Lets code that is written for VertexSpans change whole vertices. It calls `change(VertexSpans)` for a few at a time.
template <typename Change>
void changeAsSpans(std::span<Vertex> vertices, const Change& change) {
    constexpr size_t chunk = 64;
    std::array<glm::vec3, chunk> positions;
    std::array<glm::u8vec4, chunk> colors;
    std::array<glm::u8vec4, chunk> fogColors;
    std::array<glm::vec2, chunk> fogCoords;
    for (size_t first = 0; first < vertices.size(); first += chunk) {
        const size_t count = std::min(chunk, vertices.size() - first);
        for (size_t i = 0; i < count; ++i) {
            const Vertex& vertex = vertices[first + i];
            std::tie(positions[i], colors[i], fogColors[i], fogCoords[i]) =
                std::tie(vertex.position, vertex.color, vertex.fogColor, vertex.fogCoord);
        }
        change(VertexSpans{
            {positions.data(), count}, {colors.data(), count}, {fogColors.data(), count}, {fogCoords.data(), count}});
        for (size_t i = 0; i < count; ++i) {
            Vertex& vertex = vertices[first + i];
            std::tie(vertex.color, vertex.fogColor, vertex.fogCoord) = std::tie(colors[i], fogColors[i], fogCoords[i]);
        }
    }
}

}  // namespace render
