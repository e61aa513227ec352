// Puts a view's fog on vertices. This is the one place that knows who gets which fog: a pass hands over vertices that
// are lit and placed, and gets back the material to draw them with.
#pragma once

#include "render/draw/depth_plane.h"
#include "render/draw/material.h"
#include "render/draw/vertex.h"
#include "render/view.h"

namespace render {

class Fogger {
public:
    /// `black` is a texture of that colour, for the fog view. `view` must outlive this.
    Fogger(const View& view, unsigned black) : view_(view), black_(black) {}

    /// The fog of each vertex; on the ground, by the fog texture if there is one.
    void fogVertices(Points points, const Material& material) const;
    void fogVertices(std::span<Vertex> vertices, const Material& material) const;
    /// Under the engine's fog, one value for all the vertices, taken at `origin`.
    void fogObject(Points points, const Material& material, glm::vec3 origin) const;
    void fogObject(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const;

    /// How one building is fogged in this view.
    struct BuildingFog {
        std::optional<DepthPlane> plane{};  ///< Unset: by the true distance.
        bool skipped = false;               ///< The engine spares itself the work if no corner of the box has any fog.
    };
    /// `box` is that of the level drawn, in the building's own space.
    [[nodiscard]] BuildingFog buildingFog(const base::Box& box, const glm::mat4& toWorld) const;
    void fogBuilding(Points points, const Material& material, const BuildingFog& fog) const;

    /// Whether the ground's detail goes on after its fog, as the engine's does.
    [[nodiscard]] bool detailComesLast() const {
        return view_.settings.switches.fog && view_.fog.model().tribes() != nullptr;
    }
    /// The share of that detail's strength which fog leaves to a vertex.
    [[nodiscard]] float detailLeftAt(glm::vec3 point) const;

    /// The engine leaves out a shape whose one value is nearly complete.
    [[nodiscard]] bool hidesShapeAt(glm::vec3 origin) const;
    /// Whether objects are fogged the engine's way, of which the exact fog on their boxes says nothing.
    [[nodiscard]] bool followsEngine() const { return view_.textureAxes.has_value(); }

    /// `material`, completed with how its fog is applied.
    [[nodiscard]] Material finish(Material material) const;
    /// A finished material, without its textures if fog has left nothing of those fogged vertices.
    [[nodiscard]] Material withoutHiddenTextures(Material material, Points points) const;

private:
    [[nodiscard]] FogPath pathOf(const Material& material) const;
    /// Blacks out the vertices for the fog view, and says whether they still need a veil.
    [[nodiscard]] bool prepare(Points points, const Material& material) const;
    [[nodiscard]] fog::Sample shown(const fog::Sample& sample) const;
    void veil(Points points, size_t index, const Material& material, const fog::Sample& sample) const;
    /// The engine's fog, at the distance that `distanceOf` gives each point.
    template <typename Distance>
    void veilByEngine(Points points, const Material& material, const Distance& distanceOf) const;

    const View& view_;
    unsigned black_;
};

}  // namespace render
