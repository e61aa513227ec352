#include "render/draw/fogger.h"

#include <algorithm>

namespace render {

FogPath Fogger::pathOf(const Material& material) const {
    const Switches& switches = view_.settings.switches;
    if (!switches.fog || material.role == FogRole::None) return FogPath::None;
    // Its fog comes later, from the depth buffer; what is blended is not in there, and is drawn after that.
    if (material.blend == Blend::Solid && view_.hasFogPass()) return FogPath::None;
    if (switches.perPixel) return FogPath::PerPixel;
    if (!material.ground || !view_.textureAxes) return FogPath::Veil;
    return view_.scene.cells.cells().empty() ? FogPath::Texture : FogPath::TextureAndVeil;
}

Material Fogger::finish(Material material) const {
    material.path = pathOf(material);
    if (view_.settings.switches.fogView && material.ground) material.base = black_;
    return material;
}

Material Fogger::withoutHiddenTextures(Material material, std::span<const Vertex> vertices) const {
    const bool hidden = material.path == FogPath::Veil && material.blend == Blend::Solid &&
                        view_.settings.switches.fogCulling &&
                        std::ranges::all_of(vertices, [](const Vertex& vertex) { return vertex.color.a == 0; });
    if (hidden) material.base = material.second = 0;
    return material;
}

bool Fogger::prepare(std::span<Vertex> vertices, const Material& material) const {
    if (view_.settings.switches.fogView) {
        for (Vertex& vertex : vertices) vertex.color = {0, 0, 0, vertex.color.a};
    }
    const FogPath path = pathOf(material);
    return path == FogPath::Veil || path == FogPath::TextureAndVeil;
}

void Fogger::veil(Vertex& vertex, const Material& material, const fog::Sample& sample) const {
    const glm::vec4 lit(vertex.color);
    const glm::vec3 fog = (view_.settings.switches.fogView ? glm::vec3(1.0f) : sample.color) * (sample.amount * 255.0f);
    const float keep = 1.0f - sample.amount;
    const auto set = [&](glm::vec3 color, float alpha, glm::vec3 added) {
        vertex.color = glm::vec4(color, alpha) + 0.5f;
        vertex.veil = glm::vec4(added + 0.5f, 0.0f);
    };
    if (material.role == FogRole::Fade) {
        set(lit, lit.a * keep, glm::vec3(0.0f));
    } else if (material.role == FogRole::Mix) {
        set(glm::vec3(lit) * (material.ground ? 1.0f : keep), material.blend == Blend::Solid ? 255.0f * keep : lit.a,
            fog);
    } else {
        const float own = lit.a / 255.0f * keep;
        const float alpha = own + sample.amount;
        if (alpha > 0.0f) set(glm::vec3(lit) * (own / alpha), alpha * 255.0f, fog / alpha);
    }
}

void Fogger::fogVertices(std::span<Vertex> vertices, const Material& material) const {
    const bool textured = material.ground && view_.textureAxes;
    if (textured) {
        for (Vertex& vertex : vertices) {
            vertex.fogCoord =
                view_.textureAxes->getFogCoordPair(glm::distance(vertex.position, view_.origin), vertex.position.z);
        }
    }
    if (!prepare(vertices, material)) return;
    if (textured || material.role == FogRole::CellsOnly) {
        for (Vertex& vertex : vertices) veil(vertex, material, view_.fog.cellsAt(vertex.position));
    } else if (view_.scene.cells.cells().empty()) {
        for (Vertex& vertex : vertices) veil(vertex, material, view_.fog.modelAt(vertex.position));
    } else {
        for (Vertex& vertex : vertices) veil(vertex, material, view_.fog.at(vertex.position));
    }
}

void Fogger::fogObject(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const {
    if (!followsEngine()) return fogVertices(vertices, material);
    if (!prepare(vertices, material)) return;
    fog::Sample sample = view_.fog.modelAt(origin);
    constexpr float ignored = 1.0f / 64.0f;
    if (sample.amount <= ignored) sample.amount = 0.0f;
    if (view_.scene.cells.cells().empty()) {
        for (Vertex& vertex : vertices) veil(vertex, material, sample);
    } else {
        for (Vertex& vertex : vertices) veil(vertex, material, fog::over(view_.fog.cellsAt(vertex.position), sample));
    }
}

Fogger::BuildingFog Fogger::buildingFog(const base::Box& box, const glm::mat4& toWorld) const {
    // The game has no mirror to be true to.
    if (!followsEngine() || view_.mirror) return {};
    const DepthPlane plane(box, toWorld, view_.frame.camera);
    for (int i = 0; i < 8; ++i) {
        const glm::vec3 corner(toWorld * glm::vec4(box.corner(i), 1.0f));
        const float amount = view_.fog.model().sample({plane.depthOf(corner), corner.z - view_.origin.z}).amount;
        if (amount >= 1.0f / 255.0f) return {plane};
    }
    return {plane, true};
}

void Fogger::fogBuilding(std::span<Vertex> vertices, const Material& material, const BuildingFog& fog) const {
    if (!fog.plane) return fogVertices(vertices, material);
    if (!prepare(vertices, material)) return;
    const fog::TribesFog& tribes = *view_.fog.model().tribes();
    const bool cells = !view_.scene.cells.cells().empty();
    for (Vertex& vertex : vertices) {
        const glm::vec3 point = vertex.position;
        const fog::Sample sample =
            fog.skipped ? fog::Sample{} : tribes.sample(fog.plane->depthOf(point), point.z - view_.origin.z);
        veil(vertex, material, cells ? fog::over(view_.fog.cellsAt(point), sample) : sample);
    }
}

float Fogger::detailLeftAt(glm::vec3 point) const {
    if (!followsEngine()) return 1.0f;
    // The engine gives the point's height where its rise belongs, so volumes fade the detail too little.
    const float amount = view_.fog.model().tribes()->getHazeAndFog(glm::distance(point, view_.origin), point.z);
    return (1.0f - amount) * (1.0f - view_.fog.cellsAt(point).amount);
}

bool Fogger::hidesShapeAt(glm::vec3 origin) const {
    return followsEngine() && view_.fog.modelAt(origin).amount > 0.99f;
}

}  // namespace render
