// Reads a .dif interior (interior versions 0 and 13).
// Every index is in range and every number finite.
#pragma once

#include <array>
#include <cstdint>
#include <glm/glm.hpp>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/box.h"
#include "formats/image/image.h"

namespace formats {

struct InteriorVertex {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 lightmapUv{0.0f};  ///< Over the whole of the surface's lightmap image.
};

/// A triangle strip of Interior::vertices, whose first triangle is clockwise from the front.
struct InteriorSurface {
    uint32_t firstVertex = 0;
    uint32_t vertexCount = 0;
    glm::vec3 normal{0.0f};  ///< Unit, to the visible side; zero for a static mesh's strip, which is not flat.
    int material = 0;
    int lightmap = -1;           ///< -1: lit white.
    glm::ivec4 lightmapRect{0};  ///< x, y, width and height in texels, inside the image, without the border.
    /// The point of the surface's plane at a lightmap coordinate is `fromLightmap * vec3(u, v, 1)`.
    glm::mat3 fromLightmap{0.0f};
    bool outsideVisible = false;  ///< The sun lights it. Never set without a plane, a lightmap and `fromLightmap`.
    bool translucent = false;
    int zone = -1;  ///< -1: it is not in just one.
};

struct InteriorMaterial {
    std::string name;
    Image embedded;  ///< The texture itself, if the file holds it.
};

/// How a level divides into zones: 0 is outdoors, and the rest are rooms.
struct InteriorZones {
    static constexpr int solid = std::numeric_limits<int>::min();

    /// A child is a node, or `solid`, or `-1 - zone`. A file's tree may go round in circles.
    struct Node {
        glm::vec4 plane{0.0f};
        int front = solid;
        int back = solid;
    };

    struct Portal {
        base::Box bounds{};
        std::array<int, 2> zones{};
    };

    int count = 0;             ///< 0 if the level has no rooms, or what it says of them is unsound.
    std::vector<Node> tree{};  ///< From its first node.
    std::vector<Portal> portals{};
};

/// One detail level: a whole interior of its own.
struct InteriorLevel {
    uint32_t firstSurface = 0;
    uint32_t surfaceCount = 0;
    float minPixels = 0.0f;  ///< It shows while the interior's radius covers more than this.
    base::Box box{};         ///< As stored, which is what the game goes by. It holds the surfaces.
    glm::vec4 sphere{0.0f};  ///< Centre and radius.
    InteriorZones zones{};
};

/// What the file says of its closest level, drawn or not.
struct InteriorFigures {
    int interiorVersion = 0;
    int details = 0;
    size_t surfaces = 0;
    size_t triangles = 0;
    size_t lightmaps = 0;
    size_t zones = 0;
    size_t portals = 0;
    std::vector<std::string> materials;
    base::Box bounds;  ///< Of the points that surfaces use.
};

struct Interior {
    InteriorFigures figures;
    std::vector<InteriorVertex> vertices;
    std::vector<InteriorSurface> surfaces;    ///< Only those that the game draws, each once, then static meshes.
    std::vector<InteriorMaterial> materials;  ///< Only those that `surfaces` use, as with the lightmaps.
    std::vector<Image> lightmaps;             ///< The interior's own lights, with animated lights in their first state.
    int lightmapBorder = 0;                   ///< Texels around each surface's rectangle.
    std::vector<InteriorLevel> levels;        ///< Closest first; at least one.

    [[nodiscard]] std::span<const InteriorSurface> surfacesOf(size_t level) const {
        return std::span(surfaces).subspan(levels[level].firstSurface, levels[level].surfaceCount);
    }

    [[nodiscard]] std::span<const InteriorVertex> stripOf(const InteriorSurface& surface) const {
        return std::span(vertices).subspan(surface.firstVertex, surface.vertexCount);
    }

    [[nodiscard]] base::Box boundsOf(const InteriorSurface& surface) const {
        base::Box bounds;
        for (const InteriorVertex& vertex : stripOf(surface)) bounds.add(vertex.position);
        return bounds;
    }
};

/// Throws base::InputError.
[[nodiscard]] Interior readInterior(std::string_view bytes, const std::string& file);

/// What a PathedInterior names by its `interiorIndex`. Throws base::InputError.
[[nodiscard]] Interior readMovingPart(std::string_view bytes, const std::string& file, size_t index);

}  // namespace formats
