#pragma once

#include "render/core/draw_list.h"
#include "render/core/view.h"

namespace render {

/// Adds a quad that faces the camera, with texture coordinates from 0 to 1. `halfSize` is in metres, across and up.
inline void addBillboard(DrawList& list, const View& view, glm::vec3 centre, glm::vec2 halfSize, glm::vec4 color) {
    const glm::mat3 axes = view.axes();
    const auto corner = [&](glm::vec2 at) {
        return Vertex{.position = centre + axes * glm::vec3((at * 2.0f - 1.0f) * halfSize, 0.0f),
                      .uv = at,
                      .color = toBytes(color)};
    };
    list.addQuad(corner({0, 0}), corner({1, 0}), corner({1, 1}), corner({0, 1}));
}

}  // namespace render
