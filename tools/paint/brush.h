// Two ways to paint a texture: as a lit relief, and with strokes.
#pragma once

#include <functional>

#include "kit/grid.h"

namespace art {

struct Relief {
    vec3 color{0.5f};
    float height = 0.0f;  ///< In texels.
};

/// A repeating square picture of `reliefAt(uv)`, lit from its top left and darker in its hollows.
[[nodiscard]] Picture paintRelief(int side, const std::function<Relief(vec2)>& reliefAt);

/// A line with round ends that tapers from one radius to another. All in texels.
struct Stroke {
    vec2 from{0.0f};
    vec2 to{0.0f};
    float fromRadius = 1.0f;
    float toRadius = 0.5f;
    vec3 color{0.0f};
};

/// Paints over what is there, and wraps at the edges.
void paint(Picture& picture, const Stroke& stroke);

}  // namespace art
