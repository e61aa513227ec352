// The mesh of one water block and its repeats, as far as a view sees them. It is built again in each frame.
#pragma once

#include "render/core/draw_list.h"
#include "render/culling/culler.h"

namespace render {

class WaterMesh {
public:
    void build(const View& view, const Culler& culler, const scene::Water& water);

    /// They lie on the still surface, and have only their positions set.
    [[nodiscard]] std::span<const Vertex> vertices() const { return mesh_.vertices; }
    /// The metres by which the waves lift each vertex.
    [[nodiscard]] std::span<const float> waveHeights() const { return waveHeights_; }
    [[nodiscard]] std::span<const uint32_t> indices() const { return mesh_.indices(); }

private:
    void placeGridLines(const View& view, const scene::Water& water, glm::vec2 corner);
    void addRepeat(const View& view, const Culler& culler, const scene::Water& water, glm::vec2 corner);

    DrawList mesh_{DrawList::Order::Strict};
    std::vector<float> waveHeights_;
    // These are members only so that their memory is used again.
    std::array<std::vector<float>, 2> gridLines_;  ///< Along X and along Y.
    std::vector<uint32_t> gridVertices_;
};

}  // namespace render
