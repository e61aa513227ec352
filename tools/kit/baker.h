// Bakes a building's own light into lightmaps. The game adds the sun to outdoor faces when a mission loads.
#pragma once

#include "kit/grid.h"
#include "kit/mesh.h"

namespace art {

struct Lamp {
    vec3 position{0.0f};
    vec3 color{1.0f};
    float reach = 10.0f;  ///< Metres at which its light ends.
};

/// A convex space indoors. Its sides lie within the walls, except at doorways.
struct Room {
    base::Box box;
    std::vector<vec4> slopes{};  ///< Planes that cut the box, with unit normals that point inward.

    /// All that bound it, likewise.
    [[nodiscard]] std::vector<vec4> planes() const;
    [[nodiscard]] bool holds(vec3 point) const;
};

/// An upright opening in the side of a room.
struct Doorway {
    vec3 foot{0.0f};  ///< The middle of its sill.
    vec3 facing{0.0f, 1.0f, 0.0f};
    vec2 size{1.0f};
};

struct Building {
    Mesh mesh;
    std::vector<Lamp> lamps;
    std::vector<Room> rooms;  ///< The sun does not light faces that look into one of these.
    std::vector<Doorway> doorways;
    vec3 indoorFill{0.2f};  ///< Light from all around, which corners shut out.
    vec3 outdoorFill{0.15f};
    float texelMetres = 0.5f;  ///< A power of two.
};

inline constexpr int lightmapSide = 256;

/// Where one face lies in the lightmaps. It is projected along the axis that it faces most.
struct Chart {
    ivec2 axes{0, 1};     ///< The coordinates that run along a lightmap's rows and columns.
    ivec2 firstTexel{0};  ///< Its first texel stands for these coordinates, in texels.
    ivec2 size{0};
    int page = 0;
    ivec2 corner{0};  ///< Of its rectangle in the page.
    bool outdoors = true;
};

struct Lightmaps {
    std::vector<Chart> charts;  ///< One for each face.
    std::vector<Picture> pages;
};

[[nodiscard]] Lightmaps bakeLight(const Building& building);

}  // namespace art
