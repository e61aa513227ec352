#include "render/draw/fogger.h"

#include <algorithm>

namespace render {
namespace {

/// So many vertices are worked on at a time, on the stack.
constexpr size_t chunk = 64;

/// Hands `vertices` to `fog` as Points.
template <typename Fog>
void asPoints(std::span<Vertex> vertices, const Fog& fog) {
    std::array<glm::vec3, chunk> positions;
    std::array<Tint, chunk> tints;
    for (size_t first = 0; first < vertices.size(); first += chunk) {
        const std::span<Vertex> some = vertices.subspan(first, std::min(chunk, vertices.size() - first));
        for (size_t i = 0; i < some.size(); ++i) {
            positions[i] = some[i].position;
            tints[i] = {some[i].fogCoord, some[i].color, some[i].veil};
        }
        fog(Points{positions, tints}.part(0, some.size()));
        for (size_t i = 0; i < some.size(); ++i) {
            some[i].fogCoord = tints[i].fogCoord;
            some[i].color = tints[i].color;
            some[i].veil = tints[i].veil;
        }
    }
}

/// What one amount of fog does to any colour, under the roles Mix and Fade.
class Veil {
public:
    Veil(const Material& material, const fog::Sample& sample) {
        const auto keep = static_cast<uint32_t>(static_cast<int>((1.0f - sample.amount) * 65536.0f));
        if (material.role == FogRole::Fade) {
            factors_.a = keep;
            return;
        }
        if (!material.ground) factors_ = {glm::uvec3(keep), factors_.a};
        if (material.blend == Blend::Solid) factors_.a = keep;
        forcedAlpha_ = material.blend == Blend::Solid ? 255 : 0;
        added_ = glm::ivec4(sample.color * (sample.amount * 255.0f) + 0.5f, 0);
    }

    void put(Tint& tint) const {
        glm::uvec4 color(tint.color);
        color.a |= forcedAlpha_;
        tint.color = (color * factors_ + 32768U) >> 16U;
        tint.veil = added_;
    }

private:
    glm::uvec4 factors_{65536U};
    uint32_t forcedAlpha_ = 0;
    glm::u8vec4 added_{0};
};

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

Material Fogger::withoutHiddenTextures(Material material, std::span<const Tint> tints) const {
    const bool hidden = material.path == FogPath::Veil && material.blend == Blend::Solid &&
                        view_.settings.switches.fogCulling &&
                        std::ranges::all_of(tints, [](const Tint& tint) { return tint.color.a == 0; });
    if (hidden) material.base = material.second = 0;
    return material;
}

bool Fogger::prepare(std::span<Tint> tints, const Material& material) const {
    if (view_.settings.switches.fogView) {
        for (Tint& tint : tints) tint.color = {0, 0, 0, tint.color.a};
    }
    const FogPath path = pathOf(material);
    return path == FogPath::Veil || path == FogPath::TextureAndVeil;
}

fog::Sample Fogger::shown(const fog::Sample& sample) const {
    return {view_.settings.switches.fogView ? glm::vec3(1.0f) : sample.color, sample.amount};
}

void Fogger::veil(Tint& tint, const Material& material, const fog::Sample& sample) const {
    if (material.role == FogRole::Fade || material.role == FogRole::Mix) return Veil(material, shown(sample)).put(tint);
    const glm::vec4 lit(tint.color);
    const float own = lit.a / 255.0f * (1.0f - sample.amount);
    const float alpha = own + sample.amount;
    if (alpha <= 0.0f) return;
    tint.color = glm::vec4(glm::vec3(lit) * (own / alpha), alpha * 255.0f) + 0.5f;
    tint.veil = glm::vec4(shown(sample).color * (sample.amount * 255.0f / alpha) + 0.5f, 0.0f);
}

template <typename Distance>
void Fogger::veilByEngine(Points points, const Material& material, const Distance& distanceOf) const {
    const fog::TribesFog& tribes = *view_.fog.model().tribes();
    const bool cells = !view_.scene.cells.cells().empty();
    std::array<float, chunk> distances;
    std::array<float, chunk> rises;
    std::array<float, chunk> amounts;
    for (size_t first = 0; first < points.size(); first += chunk) {
        const Points some = points.part(first, std::min(chunk, points.size() - first));
        for (size_t i = 0; i < some.size(); ++i) {
            distances[i] = distanceOf(some.positions[i]);
            rises[i] = some.positions[i].z - view_.origin.z;
        }
        if (cells || tribes.blendsColors()) {
            for (size_t i = 0; i < some.size(); ++i) {
                const fog::Sample sample = tribes.sample(distances[i], rises[i]);
                veil(some.tints[i], material, cells ? fog::over(view_.fog.cellsAt(some.positions[i]), sample) : sample);
            }
            continue;
        }
        tribes.getHazeAndFog({distances.data(), some.size()}, {rises.data(), some.size()},
                             {amounts.data(), some.size()});
        const glm::vec3 color = shown({tribes.sky().fogColor}).color;
        if (material.role == FogRole::Mix && material.blend == Blend::Solid && !material.ground) {
            // The usual case, spelt out so that the compiler can drop the others.
            for (size_t i = 0; i < some.size(); ++i) Veil({}, {color, amounts[i]}).put(some.tints[i]);
        } else {
            for (size_t i = 0; i < some.size(); ++i) veil(some.tints[i], material, {color, amounts[i]});
        }
    }
}

void Fogger::fogVertices(Points points, const Material& material) const {
    const auto distanceOf = [origin = view_.origin](glm::vec3 point) { return glm::distance(point, origin); };
    const bool textured = material.ground && view_.textureAxes;
    if (textured) {
        const fog::FogTextureAxes axes = *view_.textureAxes;
        for (size_t i = 0; i < points.size(); ++i) {
            points.tints[i].fogCoord = axes.getFogCoordPair(distanceOf(points.positions[i]), points.positions[i].z);
        }
    }
    if (!prepare(points.tints, material)) return;
    const bool cellsOnly = textured || material.role == FogRole::CellsOnly;
    if (followsEngine() && !cellsOnly) return veilByEngine(points, material, distanceOf);
    const bool cells = !view_.scene.cells.cells().empty();
    for (size_t i = 0; i < points.size(); ++i) {
        const glm::vec3 point = points.positions[i];
        veil(points.tints[i], material,
             cellsOnly ? view_.fog.cellsAt(point)
             : cells   ? view_.fog.at(point)
                       : view_.fog.modelAt(point));
    }
}

void Fogger::fogVertices(std::span<Vertex> vertices, const Material& material) const {
    asPoints(vertices, [&](Points points) { fogVertices(points, material); });
}

void Fogger::fogObject(Points points, const Material& material, glm::vec3 origin) const {
    if (!followsEngine()) return fogVertices(points, material);
    if (!prepare(points.tints, material)) return;
    fog::Sample sample = view_.fog.modelAt(origin);
    constexpr float ignored = 1.0f / 64.0f;
    if (sample.amount <= ignored) sample.amount = 0.0f;
    if (view_.scene.cells.cells().empty()) {
        const Veil all(material, shown(sample));
        for (Tint& tint : points.tints) all.put(tint);
        return;
    }
    for (size_t i = 0; i < points.size(); ++i) {
        veil(points.tints[i], material, fog::over(view_.fog.cellsAt(points.positions[i]), sample));
    }
}

void Fogger::fogObject(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const {
    asPoints(vertices, [&](Points points) { fogObject(points, material, origin); });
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
    if (!prepare(points.tints, material)) return;
    if (!fog.skipped) {
        veilByEngine(points, material, [plane = *fog.plane](glm::vec3 point) { return plane.depthOf(point); });
    } else if (!view_.scene.cells.cells().empty()) {
        for (size_t i = 0; i < points.size(); ++i)
            veil(points.tints[i], material, view_.fog.cellsAt(points.positions[i]));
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
