// The parts that models are put together from.
#pragma once

#include <functional>

#include "kit/mesh.h"

namespace art {

/// The parallelogram from `corner` along both edges, in pieces of at most `piece` metres.
/// Fog is found at vertices, so large surfaces need some in the middle.
[[nodiscard]] Mesh panel(const Material& material, vec3 corner, vec3 right, vec3 upward, float piece = 4.0f);

[[nodiscard]] Mesh box(const Material& material, vec3 low, vec3 high, float piece = 8.0f);

/// A solid with `sides` flat sides about +Z, one of which faces +X. `profile` runs from the bottom to the top as
/// (distance of the sides from the axis, height); a distance of 0 closes an end.
[[nodiscard]] Mesh lathe(const Material& material, int sides, const std::vector<vec2>& profile);

/// The convex, counter-clockwise `outline` in (x, z), given a `thickness` about y = 0.
[[nodiscard]] Mesh slab(const Material& material, const std::vector<vec2>& outline, float thickness);

/// A wall with a round-headed opening, centred on x = 0 and standing on z = 0.
struct Archway {
    Material wall;
    Material ring;  ///< The stones around the opening.
    float width = 5.0f;
    float height = 6.0f;
    float thickness = 1.0f;    ///< From its front at y = 0 towards +Y.
    float opening = 3.0f;      ///< Width.
    float spring = 3.0f;       ///< Height at which the curve starts.
    bool freeStanding = true;  ///< It has a back, ends and a top.
};
[[nodiscard]] Mesh archway(const Archway& arch);

/// Triangles over `pointAt(u, v)` for the unit square, facing the side from which u runs right and v up.
/// Textured from the nearest axis, so that level bands stay level.
[[nodiscard]] Mesh skin(const Material& material, ivec2 steps, const std::function<vec3(vec2)>& pointAt);

/// A smooth tube through `joints`, each a position and a radius.
[[nodiscard]] Mesh limb(const Material& material, int sides, const std::vector<vec4>& joints);

/// The whole texture on both sides of a rectangle that grows from `root`. It is shaded as part of a ball around
/// `heart`, so that a crown of cards is lit as one mass.
[[nodiscard]] Mesh card(const Material& material, vec3 root, vec3 halfWidth, vec3 length, vec3 heart);

}  // namespace art
