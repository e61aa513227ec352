// The wire view: lines and dots over a darkened picture, each coloured by the amount of fog that its vertex really got.
#pragma once

#include "render/passes/pass_context.h"

namespace render {

/// From blue for clear air, through green and yellow, to red for complete fog.
[[nodiscard]] glm::vec3 wireColor(float amount);

class Wireframe {
public:
    /// Reads the view's lists, after the passes have recorded them. It calls no GL.
    void record(const PassContext& context);
    /// Draws over the finished picture, with the view's matrices in force.
    void draw() const;

private:
    struct ColoredPoint {
        glm::vec3 position;
        glm::u8vec4 color;
    };

    void addTriangle(const PassContext& context, const Material& material, const std::array<Vertex, 3>& corners);
    void addSkyRings(const View& view);
    void addCells(const View& view);

    std::vector<ColoredPoint> edges_;     ///< Two for each thin line.
    std::vector<ColoredPoint> outlines_;  ///< Two for each thick line, of the sky's rings and the fog cells.
    std::vector<ColoredPoint> dots_;
};

}  // namespace render
