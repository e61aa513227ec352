// Puts a view's fog on vertices, as its FogPlan says.
//
// A fogged pixel is `texture * light * transmittance + fogColor * amount`, where the transmittance is one minus the
// amount. A pass hands over lit vertices. We multiply their colour by the transmittance and store the second term in
// Vertex::fogColor, which GL adds after texturing. Terrain under the engine's fog gets coordinates in the fog texture
// instead. If a shader or the depth pass brings the fog, the vertices stay as they are.
//
// So a pass does three things with each object: it adds the triangles, calls one of the `fog...` functions on their
// vertices, and ends the run with the material that `withFog` returns.
#pragma once

#include "render/core/material.h"
#include "render/core/vertex.h"
#include "render/core/view.h"
#include "render/shading/depth_plane.h"

namespace render {

class VertexFog {
public:
    /// `view` must outlive this. The fog view needs `blackTexture`.
    VertexFog(const View& view, unsigned blackTexture)
        : view_(view), plan_(view.fogPlan), blackTexture_(blackTexture) {}

    /// Returns the material with its FogPath chosen.
    [[nodiscard]] Material withFog(Material material) const;

    /// Gives each vertex the fog of its own position, as on terrain and water.
    void fogEachVertex(VertexSpans vertices, const Material& material) const;
    void fogEachVertex(std::span<Vertex> vertices, const Material& material) const;

    /// The engine gives a whole shape the one fog value of its `origin`. Other techniques fog each vertex.
    void fogShape(VertexSpans vertices, const Material& material, glm::vec3 origin) const;
    void fogShape(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const;
    /// A force field has one value too. The engine both fades it and mixes its colour with the fog's, before texturing.
    void fogForceField(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const;
    /// The engine does not draw a shape whose one value is nearly complete.
    [[nodiscard]] bool hidesShapeAt(glm::vec3 origin) const;

    /// How one interior is fogged in this view.
    struct InteriorFog {
        std::optional<DepthPlane> plane{};  ///< Without one, the true distance counts.
        bool isSkipped = false;             ///< The engine skips the fog if no corner of the box has any.
    };
    /// `box` is that of the detail level drawn, in the interior's own space.
    [[nodiscard]] InteriorFog interiorFogOf(const base::Box& box, const glm::mat4& toWorld) const;
    void fogInterior(VertexSpans vertices, const Material& material, const InteriorFog& interiorFog) const;

    /// The share of its strength that the terrain's detail texture keeps in the fog at that point.
    [[nodiscard]] float detailStrengthAt(glm::vec3 point) const;

private:
    [[nodiscard]] bool followsEngine() const { return plan_.technique == FogTechnique::Engine; }
    /// Blackens the vertices for the fog view. Returns whether their fog goes into their colours.
    [[nodiscard]] bool prepare(VertexSpans vertices, const Material& material) const;
    void applySample(VertexSpans vertices, size_t index, const Material& material, fog::Sample sample) const;
    /// Applies the game's fog at the distance that `distanceOf` gives each position, with the cells over it.
    template <typename Distance>
    void applyTribesFog(VertexSpans vertices, const Material& material, const Distance& distanceOf) const;

    const View& view_;
    const FogPlan& plan_;
    unsigned blackTexture_;
};

}  // namespace render
