// Puts a view's fog on vertices. This is the one place that knows who gets which fog: a pass hands over vertices that
// are lit and placed, and gets back the material to draw them with.
#pragma once

#include "render/draw/draw_list.h"
#include "render/view.h"

namespace render {

class Fogger {
public:
    /// `black` is a texture of that colour, for the fog view. `view` must outlive this.
    Fogger(const View& view, unsigned black) : view_(view), black_(black) {}

    /// The fog of each vertex; on the ground, by the fog texture if there is one.
    void fogVertices(std::span<Vertex> vertices, const Material& material) const;
    /// Under the engine's fog, one value for all the vertices, taken at `origin`.
    void fogObject(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const;
    /// The engine leaves out a shape whose one value is nearly complete.
    [[nodiscard]] bool hidesShapeAt(glm::vec3 origin) const;
    /// Whether a shape gets one value, which says nothing of the fog on its box.
    [[nodiscard]] bool fogsByOrigin() const { return view_.textureAxes.has_value(); }

    /// `material`, completed with how its fog is applied.
    [[nodiscard]] Material finish(Material material) const;
    /// A finished material, without its textures if fog has left nothing of those fogged vertices.
    [[nodiscard]] Material withoutHiddenTextures(Material material, std::span<const Vertex> vertices) const;

private:
    [[nodiscard]] FogPath pathOf(const Material& material) const;
    /// Blacks out the vertices for the fog view, and says whether they still need a veil.
    [[nodiscard]] bool prepare(std::span<Vertex> vertices, const Material& material) const;
    void veil(Vertex& vertex, const Material& material, const fog::Sample& sample) const;

    const View& view_;
    unsigned black_;
};

}  // namespace render
