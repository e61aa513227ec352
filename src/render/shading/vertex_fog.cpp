#include "render/shading/vertex_fog.h"

#include <algorithm>

namespace render {
namespace {

/// Colours are scaled in 16.16 fixed point, which vectorises better than floats that must be rounded.
constexpr uint32_t fixedOne = 1U << 16U;

/// What the roles Mix and Fade multiply each channel of a vertex colour by, in fixed point.
glm::uvec4 attenuationOf(const Material& material, float amount) {
    const auto transmittance = static_cast<uint32_t>(static_cast<int>((1.0f - amount) * fixedOne));
    if (material.role == FogRole::Fade) return {glm::uvec3(fixedOne), transmittance};
    // The terrain's red, green and blue are no colour, and a blended surface needs its alpha for blending.
    return {glm::uvec3(material.isTerrain ? fixedOne : transmittance),
            material.blend == Blend::Opaque ? transmittance : fixedOne};
}

glm::u8vec4 attenuated(glm::u8vec4 color, glm::uvec4 attenuation) {
    return (glm::uvec4(color) * attenuation + fixedOne / 2) >> 16U;
}

glm::u8vec4 premultiplied(const Material& material, const fog::Sample& sample) {
    return glm::ivec4(sample.color * (material.role == FogRole::Fade ? 0.0f : sample.amount * 255.0f) + 0.5f,
                      sample.amount * 255.0f + 0.5f);
}

FogPath pathFor(const FogPlan& plan, const Material& material) {
    if (plan.technique == FogTechnique::None || material.role == FogRole::None) return FogPath::None;
    // Blended surfaces are not in the depth buffer, so the depth pass cannot fog them.
    if (plan.usesDepthPass && material.blend == Blend::Opaque) return FogPath::None;
    if (plan.technique == FogTechnique::PerPixel) return FogPath::PerPixel;
    if (plan.technique != FogTechnique::Engine || !material.isTerrain) return FogPath::SecondaryColor;
    return plan.hasCells ? FogPath::TextureAndSecondaryColor : FogPath::Texture;
}

}  // namespace

Material VertexFog::withFog(Material material) const {
    material.path = pathFor(plan_, material);
    if (plan_.showsAmountOnly && material.isTerrain) material.base = blackTexture_;
    return material;
}

bool VertexFog::prepare(VertexSpans vertices, const Material& material) const {
    if (plan_.showsAmountOnly) {
        for (glm::u8vec4& color : vertices.colors) color = {0, 0, 0, color.a};
    }
    return withFog(material).usesSecondaryColor();
}

void VertexFog::applySample(VertexSpans vertices, size_t index, const Material& material, fog::Sample sample) const {
    sample.color = plan_.shownColor(sample.color);
    glm::u8vec4& color = vertices.colors[index];
    if (material.role == FogRole::Fade || material.role == FogRole::Mix) {
        color = attenuated(color, attenuationOf(material, sample.amount));
        vertices.fogColors[index] = premultiplied(material, sample);
        return;
    }
    // The fog is composited over the surface, and both are then divided by their joint alpha, since blending will
    // multiply by it.
    const glm::vec4 lit(color);
    const float surfaceAlpha = lit.a / 255.0f * (1.0f - sample.amount);
    const float alpha = surfaceAlpha + sample.amount;
    if (alpha <= 0.0f) return;
    color = glm::vec4(glm::vec3(lit) * (surfaceAlpha / alpha), alpha * 255.0f) + 0.5f;
    vertices.fogColors[index] =
        glm::vec4(sample.color * (sample.amount * 255.0f / alpha), sample.amount * 255.0f) + 0.5f;
}

template <typename Distance>
void VertexFog::applyTribesFog(VertexSpans vertices, const Material& material, const Distance& distanceOf) const {
    const fog::TribesFog& tribes = *plan_.tribes;
    const float eyeHeight = view_.origin.z;
    if (plan_.hasCells || plan_.colorVariesWithHeight) {
        for (size_t i = 0; i < vertices.size(); ++i) {
            const glm::vec3 point = vertices.positions[i];
            const fog::Sample sample = tribes.sample(distanceOf(point), point.z - eyeHeight);
            applySample(vertices, i, material, plan_.hasCells ? fog::over(view_.fog.cellsAt(point), sample) : sample);
        }
        return;
    }

    // Plain fog has one colour, so the amounts of many vertices can be found at once.
    const glm::vec3 color = tribes.sky().fogColor;
    const bool isPlainSurface = material.role == FogRole::Mix && material.blend == Blend::Opaque && !material.isTerrain;
    constexpr size_t chunk = 128;
    std::array<float, chunk> distances;
    std::array<float, chunk> rises;
    std::array<float, chunk> amounts;
    for (size_t first = 0; first < vertices.size(); first += chunk) {
        const size_t count = std::min(chunk, vertices.size() - first);
        for (size_t i = 0; i < count; ++i) {
            distances[i] = distanceOf(vertices.positions[first + i]);
            rises[i] = vertices.positions[first + i].z - eyeHeight;
        }
        tribes.getHazeAndFog({distances.data(), count}, {rises.data(), count}, {amounts.data(), count});
        if (!isPlainSurface) {
            for (size_t i = 0; i < count; ++i) applySample(vertices, first + i, material, {color, amounts[i]});
            continue;
        }
        // This is the usual case. With the default material as a constant, compilers vectorise these loops.
        glm::u8vec4* const colors = &vertices.colors[first];
        glm::u8vec4* const fogColors = &vertices.fogColors[first];
        for (size_t i = 0; i < count; ++i) colors[i] = attenuated(colors[i], attenuationOf({}, amounts[i]));
        for (size_t i = 0; i < count; ++i) fogColors[i] = premultiplied({}, {color, amounts[i]});
    }
}

void VertexFog::fogEachVertex(VertexSpans vertices, const Material& material) const {
    const auto distanceOf = [origin = view_.origin](glm::vec3 point) { return glm::distance(point, origin); };
    const bool usesFogTexture = material.isTerrain && followsEngine();
    if (usesFogTexture) {
        const fog::FogTextureAxes axes = *plan_.textureAxes;
        for (size_t i = 0; i < vertices.size(); ++i) {
            vertices.fogCoords[i] = axes.getFogCoordPair(distanceOf(vertices.positions[i]), vertices.positions[i].z);
        }
    }
    if (!prepare(vertices, material)) return;
    const bool cellsOnly = usesFogTexture || material.role == FogRole::CellsOnly;
    if (followsEngine() && !cellsOnly) return applyTribesFog(vertices, material, distanceOf);
    const auto sampleAt = [&](glm::vec3 point) {
        if (cellsOnly) return view_.fog.cellsAt(point);
        return plan_.hasCells ? view_.fog.at(point) : view_.fog.modelAt(point);
    };
    for (size_t i = 0; i < vertices.size(); ++i) applySample(vertices, i, material, sampleAt(vertices.positions[i]));
}

void VertexFog::fogEachVertex(std::span<Vertex> vertices, const Material& material) const {
    changeAsSpans(vertices, [&](VertexSpans spans) { fogEachVertex(spans, material); });
}

void VertexFog::fogShape(VertexSpans vertices, const Material& material, glm::vec3 origin) const {
    if (!followsEngine()) return fogEachVertex(vertices, material);
    if (!prepare(vertices, material)) return;
    fog::Sample sample = view_.fog.modelAt(origin);
    constexpr float ignoredByEngine = 1.0f / 64.0f;
    if (sample.amount <= ignoredByEngine) sample.amount = 0.0f;
    if (plan_.hasCells) {
        for (size_t i = 0; i < vertices.size(); ++i)
            applySample(vertices, i, material, fog::over(view_.fog.cellsAt(vertices.positions[i]), sample));
    } else if (sample.amount > 0.0f) {
        // The value goes into every vertex, and not into GL's state, so that many shapes can share one draw call.
        const glm::uvec4 attenuation = attenuationOf(material, sample.amount);
        for (glm::u8vec4& color : vertices.colors) color = attenuated(color, attenuation);
        std::ranges::fill(vertices.fogColors, premultiplied(material, {plan_.shownColor(sample.color), sample.amount}));
    }
}

void VertexFog::fogShape(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const {
    changeAsSpans(vertices, [&](VertexSpans spans) { fogShape(spans, material, origin); });
}

void VertexFog::fogForceField(std::span<Vertex> vertices, const Material& material, glm::vec3 origin) const {
    if (followsEngine()) {
        const fog::Sample sample = view_.fog.modelAt(origin);
        for (Vertex& vertex : vertices) {
            const glm::vec4 color = glm::vec4(vertex.color) / 255.0f;
            vertex.color = toBytes({glm::mix(glm::vec3(color), sample.color, sample.amount), color.a});
        }
    }
    fogShape(vertices, material, origin);
}

bool VertexFog::hidesShapeAt(glm::vec3 origin) const {
    return followsEngine() && view_.fog.modelAt(origin).amount > fog::vanishingAmount;
}

VertexFog::InteriorFog VertexFog::interiorFogOf(const base::Box& box, const glm::mat4& toWorld) const {
    // The game has no reflections, so there is nothing to imitate in a mirrored view.
    if (!followsEngine() || view_.mirror) return {};
    const DepthPlane plane(box, toWorld, view_.frame.camera);
    for (int i = 0; i < 8; ++i) {
        const glm::vec3 corner(toWorld * glm::vec4(box.corner(i), 1.0f));
        const float amount = view_.fog.model().sample({plane.depthOf(corner), corner.z - view_.origin.z}).amount;
        if (amount >= 1.0f / 255.0f) return {.plane = plane};
    }
    return {.plane = plane, .isSkipped = true};
}

void VertexFog::fogInterior(VertexSpans vertices, const Material& material, const InteriorFog& interiorFog) const {
    if (!interiorFog.plane) return fogEachVertex(vertices, material);
    if (!prepare(vertices, material)) return;
    if (!interiorFog.isSkipped) {
        applyTribesFog(vertices, material,
                       [plane = *interiorFog.plane](glm::vec3 point) { return plane.depthOf(point); });
    } else if (plan_.hasCells) {
        for (size_t i = 0; i < vertices.size(); ++i)
            applySample(vertices, i, material, view_.fog.cellsAt(vertices.positions[i]));
    }
}

float VertexFog::detailStrengthAt(glm::vec3 point) const {
    if (!followsEngine()) return 1.0f;
    // The engine passes the point's absolute height where the height above the camera belongs, so volumes fade the
    // detail too little.
    const float amount = plan_.tribes->getHazeAndFog(glm::distance(point, view_.origin), point.z);
    return (1.0f - amount) * (1.0f - view_.fog.cellsAt(point).amount);
}

}  // namespace render
