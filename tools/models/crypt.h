// An indoor world of arcaded rooms, laid out on a grid of square bays.
#pragma once

#include "kit/baker.h"

namespace art {

inline constexpr float bayMetres = 5.0f;

/// Rooms may touch but not overlap. Each holds its own half of the walls, so its box takes in its doorways.
struct CryptRoom {
    ivec2 firstBay{0};
    ivec2 bays{1};
    float height = 8.0f;
    vec3 lampColor{1.0f};
    std::vector<ivec2> pillars;  ///< Corners of bays, counted from the room's own.

    [[nodiscard]] base::Box box() const;
};

/// `doors` are the middles of the bay edges that are open, in metres.
[[nodiscard]] Building crypt(const std::vector<CryptRoom>& rooms, const std::vector<vec2>& doors);

}  // namespace art
