// The mesh of a water block and its repeats, as far as a view sees them.
#pragma once

#include "render/cull/culler.h"
#include "render/draw/draw_list.h"

namespace render {

class WaterSheet {
public:
    void build(const View& view, const Culler& culler, const scene::Water& water);

    /// On the still surface, with their positions alone.
    [[nodiscard]] std::span<const Vertex> vertices() const { return mesh_.vertices; }
    /// Metres by which the waves lift each vertex.
    [[nodiscard]] std::span<const float> waves() const { return waves_; }
    [[nodiscard]] std::span<const uint32_t> indices() const { return mesh_.indices(); }

private:
    void addRepeat(const View& view, const Culler& culler, const scene::Water& water, glm::vec2 corner);

    DrawList mesh_{DrawList::Ties::AsAdded};
    std::vector<float> waves_;
    std::array<std::vector<float>, 2> lines_;
    std::vector<uint32_t> gridVertices_;
};

}  // namespace render
