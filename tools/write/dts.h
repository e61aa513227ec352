#pragma once

#include <string>

#include "kit/mesh.h"

namespace art {

struct DetailLevel {
    Mesh mesh;
    float farthest =
        1000.0f;  ///< Metres up to which it is shown, at scale 1 in a view 1280 pixels and 90 degrees wide.
};

/// A .dts of version 24, with one node and no animation. `levels` start with the finest.
[[nodiscard]] std::string writeShape(const std::vector<DetailLevel>& levels);

}  // namespace art
