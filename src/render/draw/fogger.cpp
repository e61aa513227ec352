#include "render/draw/fogger.h"

#include <algorithm>

namespace render {
namespace {

/// In 65536ths: what the roles Mix and Fade leave of each channel of a colour.
glm::uvec4 factorsOf(const Material& material, float amount) {
    constexpr uint32_t whole = 65536;
    const auto keep = static_cast<uint32_t>(static_cast<int>((1.0f - amount) * whole));
    if (material.role == FogRole::Fade) return {glm::uvec3(whole), keep};
    return {glm::uvec3(material.ground ? whole : keep), material.blend == Blend::Solid ? keep : whole};
}

glm::u8vec4 scaled(glm::u8vec4 color, glm::uvec4 factors) { return (glm::uvec4(color) * factors + 32768U) >> 16U; }

glm::u8vec4 veilOf(const Material& material, const fog::Sample& sample) {
    return glm::ivec4(sample.color * (material.role == FogRole::Fade ? 0.0f : sample.amount * 255.0f) + 0.5f,
                      sample.amount * 255.0f + 0.5f);
}

}  // namespace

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

Material Fogger::withoutHiddenTextures(Material material, Points points) const {
    const bool hidden = material.path == FogPath::Veil && material.blend == Blend::Solid &&
                        view_.settings.switches.fogCulling &&
                        std::ranges::all_of(points.colors, [](glm::u8vec4 color) { return color == glm::u8vec4(0); });
    if (!hidden) return material;
    material.base = material.second = 0;
    const glm::u8vec3 cleared(view_.fogColor());
    material.blank = std::ranges::all_of(points.veils, [&](glm::u8vec4 veil) { return glm::u8vec3(veil) == cleared; });
    return material;
}

bool Fogger::prepare(Points points, const Material& material) const {
    if (view_.settings.switches.fogView) {
        for (glm::u8vec4& color : points.colors) color = {0, 0, 0, color.a};
    }
    const FogPath path = pathOf(material);
    return path == FogPath::Veil || path == FogPath::TextureAndVeil;
}

fog::Sample Fogger::shown(const fog::Sample& sample) const {
    return {view_.settings.switches.fogView ? glm::vec3(1.0f) : sample.color, sample.amount};
}

void Fogger::veil(Points points, size_t index, const Material& material, const fog::Sample& sample) const {
    glm::u8vec4& color = points.colors[index];
    if (material.role == FogRole::Fade || material.role == FogRole::Mix) {
        color = scaled(color, factorsOf(material, sample.amount));
        points.veils[index] = veilOf(material, shown(sample));
        return;
    }
    const glm::vec4 lit(color);
    const float own = lit.a / 255.0f * (1.0f - sample.amount);
    const float alpha = own + sample.amount;
    if (alpha <= 0.0f) return;
    color = glm::vec4(glm::vec3(lit) * (own / alpha), alpha * 255.0f) + 0.5f;
    points.veils[index] =
        glm::vec4(shown(sample).color * (sample.amount * 255.0f / alpha), sample.amount * 255.0f) + 0.5f;
}

template <typename Distance>
void Fogger::veilByEngine(Points points, const Material& material, const Distance& distanceOf) const {
    const fog::TribesFog& tribes = *view_.fog.model().tribes();
    const bool cells = !view_.scene.cells.cells().empty();
    const float eyeHeight = view_.origin.z;
    if (cells || tribes.blendsColors()) {
        for (size_t i = 0; i < points.size(); ++i) {
            const glm::vec3 point = points.positions[i];
            const fog::Sample sample = tribes.sample(distanceOf(point), point.z - eyeHeight);
            veil(points, i, material, cells ? fog::over(view_.fog.cellsAt(point), sample) : sample);
        }
        return;
    }
    const glm::vec3 color = shown({tribes.sky().fogColor}).color;
    constexpr size_t chunk = 128;
    std::array<float, chunk> distances;
    std::array<float, chunk> rises;
    std::array<float, chunk> amounts;
    for (size_t first = 0; first < points.size(); first += chunk) {
        const size_t count = std::min(chunk, points.size() - first);
        for (size_t i = 0; i < count; ++i) {
            distances[i] = distanceOf(points.positions[first + i]);
            rises[i] = points.positions[first + i].z - eyeHeight;
        }
        tribes.getHazeAndFog({distances.data(), count}, {rises.data(), count}, {amounts.data(), count});
        if (material.role != FogRole::Mix || material.blend != Blend::Solid || material.ground) {
            for (size_t i = 0; i < count; ++i) veil(points, first + i, material, {color, amounts[i]});
            continue;
        }
        // The usual case, in loops that compilers vectorise.
        glm::u8vec4* const colors = &points.colors[first];
        glm::u8vec4* const veils = &points.veils[first];
        for (size_t i = 0; i < count; ++i) colors[i] = scaled(colors[i], factorsOf({}, amounts[i]));
        for (size_t i = 0; i < count; ++i) veils[i] = veilOf({}, {color, amounts[i]});
    }
}

void Fogger::fogVertices(Points points, const Material& material) const {
    const auto distanceOf = [origin = view_.origin](glm::vec3 point) { return glm::distance(point, origin); };
    const bool textured = material.ground && view_.textureAxes;
    if (textured) {
        const fog::FogTextureAxes axes = *view_.textureAxes;
        for (size_t i = 0; i < points.size(); ++i) {
            points.fogCoords[i] = axes.getFogCoordPair(distanceOf(points.positions[i]), points.positions[i].z);
        }
    }
    if (!prepare(points, material)) return;
    const bool cellsOnly = textured || material.role == FogRole::CellsOnly;
    if (followsEngine() && !cellsOnly) return veilByEngine(points, material, distanceOf);
    const bool cells = !view_.scene.cells.cells().empty();
    for (size_t i = 0; i < points.size(); ++i) {
        const glm::vec3 point = points.positions[i];
        veil(points, i, material,
             cellsOnly ? view_.fog.cellsAt(point)
             : cells   ? view_.fog.at(point)
                       : view_.fog.modelAt(point));
    }
}

void Fogger::fogVertices(std::span<Vertex> vertices, const Material& material) const {
    tintAsPoints(vertices, [&](Points points) { fogVertices(points, material); });
}

void Fogger::fogObject(Points points, const Material& material, glm::vec3 origin) const {
    if (!followsEngine()) return fogVertices(points, material);
    if (!prepare(points, material)) return;
    fog::Sample sample = view_.fog.modelAt(origin);
    constexpr float ignored = 1.0f / 64.0f;
    if (sample.amount <= ignored) sample.amount = 0.0f;
    if (view_.scene.cells.cells().empty()) {
        if (sample.amount == 0.0f) return;
        const glm::uvec4 factors = factorsOf(material, sample.amount);
        for (glm::u8vec4& color : points.colors) color = scaled(color, factors);
        std::ranges::fill(points.veils, veilOf(material, shown(sample)));
        return;
    }
    for (size_t i = 0; i < points.size(); ++i) {
        veil(points, i, material, fog::over(view_.fog.cellsAt(points.positions[i]), sample));
    }
}

void Fogger::fogObject(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const {
    tintAsPoints(vertices, [&](Points points) { fogObject(points, material, origin); });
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

void Fogger::fogBuilding(Points points, const Material& material, const BuildingFog& fog) const {
    if (!fog.plane) return fogVertices(points, material);
    if (!prepare(points, material)) return;
    if (!fog.skipped) {
        veilByEngine(points, material, [plane = *fog.plane](glm::vec3 point) { return plane.depthOf(point); });
    } else if (!view_.scene.cells.cells().empty()) {
        for (size_t i = 0; i < points.size(); ++i) veil(points, i, material, view_.fog.cellsAt(points.positions[i]));
    }
}

float Fogger::detailLeftAt(glm::vec3 point) const {
    if (!followsEngine()) return 1.0f;
    // The engine gives the point's height where its rise belongs, so volumes fade the detail too little.
    const float amount = view_.fog.model().tribes()->getHazeAndFog(glm::distance(point, view_.origin), point.z);
    return (1.0f - amount) * (1.0f - view_.fog.cellsAt(point).amount);
}

bool Fogger::hidesShapeAt(glm::vec3 origin) const {
    return followsEngine() && view_.fog.modelAt(origin).amount > fog::vanishingAmount;
}

}  // namespace render
