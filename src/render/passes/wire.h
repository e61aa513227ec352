// The wire view: lines and dots over a darkened picture, each in the colour of the fog that its vertex really got.
#pragma once

#include "render/draw/stage.h"

namespace render {

/// From blue for clear air, through green and yellow, to red for complete fog.
[[nodiscard]] glm::vec3 wireColor(float amount);

class WirePass {
public:
    /// From the view's lists, before they are drawn.
    void describe(const Stage& stage, std::initializer_list<const DrawList*> lists);
    /// Over the finished picture, with the view's matrices in force.
    void draw() const;

private:
    struct Mark {
        glm::vec3 position;
        glm::u8vec4 color;
    };

    void addTriangle(const Stage& stage, const Material& material, const std::array<Vertex, 3>& corners);
    void addBans(const View& view);
    void addCells(const View& view);

    std::vector<Mark> edges_;  ///< In pairs, as are the next.
    std::vector<Mark> outlines_;
    std::vector<Mark> dots_;
};

}  // namespace render
