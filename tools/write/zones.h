// How a building divides into zones: 0 is outdoors, and each room follows.
#pragma once

#include <array>

#include "kit/baker.h"

namespace art {

struct Zoning {
    /// A child is another node, or a zone with the `leaf` bit set.
    struct Node {
        static constexpr size_t leaf = 0x8000;
        vec4 plane{0.0f};
        size_t front = leaf;
        size_t back = leaf;
    };

    struct Portal {
        vec4 plane{0.0f};
        std::array<vec3, 4> outline{};
        size_t frontZone = 0;
        size_t backZone = 0;
    };

    std::vector<Node> tree;  ///< Finds a point's zone, from its first node.
    std::vector<Portal> portals;
    std::vector<std::vector<size_t>> faces;  ///< For each zone, those that reach into it.
};

/// Throws std::invalid_argument for a doorway that does not join two zones.
[[nodiscard]] Zoning zoningOf(const Building& building);

}  // namespace art
