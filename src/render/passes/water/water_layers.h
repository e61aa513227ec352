// Water is several blended layers over one mesh. The two engines have different layers.
#pragma once

#include "render/passes/pass_context.h"
#include "render/passes/water/water_mesh.h"

namespace render {

/// One water block in one view.
struct WaterLayers {
    const PassContext& context;
    const scene::Water& water;
    const WaterMesh& mesh;

    /// Draws the mesh once more. `paint(vertex)` sets the coordinates and the colour of each of its vertices.
    template <typename Paint>
    void add(const Material& material, const Paint& paint) const {
        DrawList& list = context.lists.water;
        const uint32_t first = list.nextVertex();
        // The fog is that of the still surface, so the waves are taken off for it.
        for (const Vertex& waved : mesh.vertices()) {
            Vertex& vertex = list.vertices.emplace_back(waved);
            paint(vertex);
            vertex.position.z = water.surface;
        }
        context.fog.fogEachVertex(list.verticesFrom(first), material);
        for (size_t i = 0; i < mesh.vertices().size(); ++i)
            list.vertices[first + i].position = mesh.vertices()[i].position;
        list.addTriangles(mesh.indices(), first);
        list.endRun({context.fog.withFog(material), blendedSortKey(std::abs(water.surface - context.view.origin.z))});
    }
};

/// Turns texture coordinates counter-clockwise.
[[nodiscard]] inline glm::dmat2 uvRotation(double degrees) {
    const double angle = glm::radians(degrees);
    return {std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle)};
}

/// Returns the function that maps a vertex to `rotation * (its place in the terrain / 48 m + drift)`, as both engines
/// lay water that has no depth mask.
[[nodiscard]] inline auto plainWaterUv(const glm::dmat2& rotation, glm::dvec2 drift) {
    constexpr float metresPerRepeat = 48.0f;
    return [turn = glm::mat2(rotation), offset = glm::vec2(glm::fract(rotation * drift))](const Vertex& vertex) {
        return turn * ((glm::vec2(vertex.position) + scene::Water::period / 2.0f) / metresPerRepeat) + offset;
    };
}

/// The repeats by which such water has drifted at that time, in seconds.
[[nodiscard]] inline glm::dvec2 plainWaterDrift(double time) {
    return {0.02 * time, 0.03 * std::cos(glm::radians(45.0) * time)};
}

/// The share of its strength, about a half, that the swell leaves to a layer at a vertex.
[[nodiscard]] inline float swellShare(const WaterLayers& layers, const Vertex& vertex) {
    const glm::vec2 swell = layers.water.swellAt(vertex.position, layers.context.view.frame.time);
    return 0.5f + 0.15f * (swell.x + swell.y);
}

}  // namespace render
