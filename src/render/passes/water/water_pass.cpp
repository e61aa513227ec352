#include "render/passes/water/water_pass.h"

#include <algorithm>
#include <cmath>

#include "render/passes/water/torque_layers.h"

namespace render {
namespace {

using scene::Water;

/// It ignores the texture's alpha, whose mean is in the water's opacity already.
Material layerMaterial(FogRole role, GLuint texture) {
    Material material = blendedMaterial(Blend::Alpha, role, texture);
    material.ignoresTextureAlpha = true;
    return material;
}

/// The two layers together cover exactly `opacity`. The upper one brings the fog for both, and for the bed below.
void addTribesSurface(const WaterLayers& layers, float opacity) {
    const GLuint texture = layers.context.textures[layers.water.texture];
    const auto lowerUv = plainWaterUv(uvRotation(30.0), glm::dvec2(0.0));
    layers.add(layerMaterial(FogRole::None, texture), [&](Vertex& vertex) {
        const float upper = swellShare(layers, vertex) * opacity;
        vertex.uv = lowerUv(vertex);
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, (opacity - upper) / (1.0f - upper)});
    });
    const auto upperUv = plainWaterUv(uvRotation(60.0), plainWaterDrift(layers.context.view.frame.time));
    layers.add(layerMaterial(FogRole::Cover, texture), [&](Vertex& vertex) {
        vertex.uv = upperUv(vertex);
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, swellShare(layers, vertex) * opacity});
    });
}

/// A clear layer that has only the fog. It covers the layers before it, and the bed below them.
void addFogLayer(const WaterLayers& layers) {
    if (layers.context.view.fogPlan.technique == FogTechnique::None) return;
    layers.add(blendedMaterial(Blend::Alpha, FogRole::Cover), [](Vertex& vertex) { vertex.color = glm::u8vec4(0); });
}

/// Returns the GL name of the environment map, or nothing if none is to be drawn.
std::optional<GLuint> environmentMapOf(const PassContext& context, const Water& water) {
    const bool isFromBelow = water.torque && water.submerges(context.view.origin, context.view.frame.time);
    const scene::TextureId texture = isFromBelow ? water.torque->envMapUnder : water.envMap;
    // Torque draws a map that the mission does not name as plain white. One whose file is missing is left out.
    const bool isDrawn = texture == scene::noTexture ? water.torque.has_value() : context.textures[texture] != 0;
    return isDrawn && water.envMapIntensity > 0.0f ? std::optional(context.textures[texture]) : std::nullopt;
}

/// It comes after the fog, and so fades by itself.
void addEnvironmentMap(const WaterLayers& layers, GLuint texture) {
    const glm::u8vec4 color = toBytes({1.0f, 1.0f, 1.0f, layers.water.envMapIntensity});
    layers.add(blendedMaterial(Blend::Additive, FogRole::Fade, texture), [&](Vertex& vertex) { vertex.color = color; });
}

/// The reflection has the fog of the whole path already, so it goes on last and gets no more.
void addReflection(const WaterLayers& layers, GLuint texture) {
    const View& view = layers.context.view;
    Material material = layerMaterial(FogRole::None, texture);
    material.isReflection = true;
    layers.add(material, [&](Vertex& vertex) {
        const glm::vec3 ray = glm::vec3(glm::vec2(vertex.position), layers.water.surface) - view.origin;
        const float distance = std::max(glm::length(ray), 1e-3f);
        // Ripples are a finer, slower swell. They move the point that is looked up, and less so near the camera.
        const glm::vec2 ripple =
            layers.water.swellAt(glm::vec2(vertex.position.y, vertex.position.x) * 7.0f, view.frame.time * 0.6);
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
        const bool reflects =
            reflection && reflection->height == water.surface && context.view.settings.switches.reflectsIn(water);
        const std::optional<GLuint> envMap = reflects ? std::nullopt : environmentMapOf(context, water);
        if (water.depthMask) {
            addMaskedWater(layers, envMap);
        } else if (water.torque) {
            addTorqueSurface(layers);
        } else {
            addTribesSurface(layers, water.opacity * meanTextureAlphas_[i]);
        }
        if (water.torque) addFogLayer(layers);
        if (envMap && !water.depthMask) addEnvironmentMap(layers, *envMap);
        if (reflects) addReflection(layers, reflection->texture);
    }
}

void WaterPass::recordFogOnly(const PassContext& context) const {
    for (size_t i = 0; i < meshes_.size(); ++i) {
        const WaterLayers layers{context, context.view.scene.waters[i], meshes_[i]};
        layers.add(blendedMaterial(Blend::Alpha, FogRole::Cover), [](Vertex& /*vertex*/) {});
    }
}

}  // namespace render
