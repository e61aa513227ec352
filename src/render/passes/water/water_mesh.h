// The mesh of one water block and its repeats, as far as a view sees them. It is built again in each frame.
//
// The level of detail (LOD) is the engine's, since the waves, the fog and the environment map are all worked out at
// the vertices. A patch near the camera has 4 x 4 cells, and a far one is a fan of four triangles. In between, the
// extra vertices morph toward the fan. An edge is divided or not by the distances of its own two ends, so neighbouring
// patches agree and no crack opens.
#pragma once

#include "render/core/draw_list.h"
#include "render/culling/culler.h"

namespace render {

class WaterMesh {
public:
    void build(const View& view, const Culler& culler, const scene::Water& water);

    /// Each has its position, with the waves, and in `uv` its place in the environment map.
    [[nodiscard]] std::span<const Vertex> vertices() const { return mesh_.vertices; }
    [[nodiscard]] std::span<const uint32_t> indices() const { return mesh_.indices(); }

private:
    DrawList mesh_{DrawList::Order::Strict};
};

}  // namespace render
