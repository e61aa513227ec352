// Draws Dear ImGui's triangles. Its own OpenGL 2 back end would ask the driver for six pieces of state in each frame,
// and each question can stall a driver that runs on a thread of its own. That back end still makes the font's texture.
#pragma once

#include "render/gl/objects.h"

struct ImDrawData;

namespace app {

class WidgetRenderer {
public:
    /// Draws into the bound framebuffer. It leaves nothing enabled that was not before.
    void draw(const ImDrawData& data) const;

private:
    render::gl::Buffer vertices_;
    render::gl::Buffer indices_;
};

}  // namespace app
