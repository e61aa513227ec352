#include "render/passes/water/water_pass.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace render {
namespace {

using scene::Water;

/// The engine's slow swell, from -1 to 1 each way. It moves the blend of the two layers, and the environment map.
glm::vec2 swellAt(glm::vec2 point, double time) {
    const glm::dvec2 phase = glm::dvec2(point + Water::period / 2.0f) / 150.0 + time / 2.0;
    return {std::cos(6.0 * phase.x), std::sin(6.28 * phase.y)};
}

/// The texture coordinates of a layer that is turned by `degrees` and has drifted by so many repeats.
glm::vec2 layerUv(glm::vec2 point, float degrees, glm::dvec2 drift) {
    constexpr float metresPerRepeat = 48.0f;
    const float angle = glm::radians(degrees);
    const glm::mat2 rotation(std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle));
    return rotation * ((point + Water::period / 2.0f) / metresPerRepeat) +
           glm::vec2(glm::fract(glm::dmat2(rotation) * drift));
}

/// One water block in one view.
struct WaterLayers {
    const PassContext& context;
    const Water& water;
    const WaterMesh& mesh;

    /// Draws the mesh once more. `paint(vertex)` sets the coordinates and the colour of a vertex of the still surface.
    template <typename Paint>
    void add(const Material& material, const Paint& paint) const {
        DrawList& list = context.lists.water;
        const uint32_t first = list.nextVertex();
        for (const Vertex& still : mesh.vertices()) paint(list.vertices.emplace_back(still));
        // The fog is that of the still surface, so the waves come after it.
        context.fog.fogEachVertex(list.verticesFrom(first), material);
        for (size_t i = 0; i < mesh.waveHeights().size(); ++i)
            list.vertices[first + i].position.z += mesh.waveHeights()[i];
        list.addTriangles(mesh.indices(), first);
        list.endRun({context.fog.withFog(material), blendedSortKey(std::abs(water.surface - context.view.origin.z))});
    }
};

/// It ignores the texture's alpha, whose mean is in the water's opacity already.
Material layerMaterial(FogRole role, GLuint texture) {
    Material material = blendedMaterial(Blend::Alpha, role, texture);
    material.ignoresTextureAlpha = true;
    return material;
}

void addSurfaceLayers(const WaterLayers& layers, GLuint texture, float opacity) {
    const double time = layers.context.view.frame.time;
    const auto upperAlpha = [&](const Vertex& vertex) {
        const glm::vec2 swell = swellAt(vertex.position, time);
        return (0.5f + 0.15f * (swell.x + swell.y)) * opacity;
    };
    // The two layers together cover exactly `opacity`. The upper one brings the fog for both, and for the bed below.
    layers.add(layerMaterial(FogRole::None, texture), [&](Vertex& vertex) {
        const float upper = upperAlpha(vertex);
        vertex.uv = layerUv(vertex.position, 30.0f, {0.0, 0.0});
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, (opacity - upper) / (1.0f - upper)});
    });
    const glm::dvec2 drift(0.02 * time, 0.03 * std::cos(std::numbers::pi * time / 4.0));
    layers.add(layerMaterial(FogRole::Cover, texture), [&](Vertex& vertex) {
        vertex.uv = layerUv(vertex.position, 60.0f, drift);
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, upperAlpha(vertex)});
    });
}

void addEnvironmentMap(const WaterLayers& layers, GLuint texture) {
    const View& view = layers.context.view;
    layers.add(blendedMaterial(Blend::Additive, FogRole::Fade, texture), [&](Vertex& vertex) {
        // Straight down maps to the middle of the texture, and the horizon to its rim.
        const glm::vec3 ray = vertex.position - view.origin;
        const float distance = std::max(glm::length(ray), 1e-3f);
        vertex.uv = 0.5f + 0.5f * glm::vec2(ray) * (distance - std::abs(ray.z)) / (distance * distance) +
                    0.01f * swellAt(vertex.position, view.frame.time);
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, layers.water.envMapIntensity});
    });
}

/// The reflection has the fog of the whole path already, so it goes on last and gets no more.
void addReflection(const WaterLayers& layers, GLuint texture) {
    const View& view = layers.context.view;
    Material material = layerMaterial(FogRole::None, texture);
    material.isReflection = true;
    layers.add(material, [&](Vertex& vertex) {
        const glm::vec3 ray = vertex.position - view.origin;
        const float distance = std::max(glm::length(ray), 1e-3f);
        // Ripples are a finer, slower swell. They move the point that is looked up, and less so near the camera.
        const glm::vec2 ripple = swellAt(glm::vec2(vertex.position.y, vertex.position.x) * 7.0f, view.frame.time * 0.6);
        vertex.uv = glm::vec2(vertex.position) +
                    ripple * std::min(layers.water.waveMagnitude, 1.5f) * std::min(0.006f * distance, 0.3f);
        // A rough Fresnel term: water reflects more at a grazing angle.
        const float grazing = 1.0f - std::abs(ray.z) / distance;
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, glm::mix(0.2f, 0.8f, grazing * grazing * grazing)});
    });
}

float meanAlphaOf(const scene::Scene& scene, scene::TextureId texture) {
    if (texture == scene::noTexture || scene.textures[texture].image.empty()) return 1.0f;
    const std::span<const formats::Pixel> pixels = scene.textures[texture].image.pixels;
    double sum = 0.0;
    for (const formats::Pixel pixel : pixels) sum += pixel.a / 255.0;
    return static_cast<float>(sum / static_cast<double>(pixels.size()));
}

}  // namespace

WaterPass::WaterPass(const scene::Scene& scene) : meshes_(scene.waters.size()) {
    for (const Water& water : scene.waters) meanTextureAlphas_.push_back(meanAlphaOf(scene, water.texture));
}

void WaterPass::cull(const View& view, const Culler& culler) {
    for (size_t i = 0; i < meshes_.size(); ++i) meshes_[i].build(view, culler, view.scene.waters[i]);
}

void WaterPass::record(const PassContext& context) const {
    const std::optional<Reflection>& reflection = context.reflection;
    for (size_t i = 0; i < meshes_.size(); ++i) {
        const Water& water = context.view.scene.waters[i];
        const WaterLayers layers{context, water, meshes_[i]};
        addSurfaceLayers(layers, context.textures[water.texture], water.opacity * meanTextureAlphas_[i]);
        if (reflection && reflection->height == water.surface && context.view.settings.switches.reflectsIn(water)) {
            addReflection(layers, reflection->texture);
        } else if (context.textures[water.envMap] != 0 && water.envMapIntensity > 0.0f) {
            addEnvironmentMap(layers, context.textures[water.envMap]);
        }
    }
}

void WaterPass::recordFogOnly(const PassContext& context) const {
    for (size_t i = 0; i < meshes_.size(); ++i) {
        const WaterLayers layers{context, context.view.scene.waters[i], meshes_[i]};
        layers.add(blendedMaterial(Blend::Alpha, FogRole::Cover), [](Vertex& /*vertex*/) {});
    }
}

}  // namespace render
