#include "render/passes/water/torque_layers.h"

#include <algorithm>
#include <cmath>

namespace render {
namespace {

constexpr double secondLayerDegrees = 30.0;

class MaskedLayers {
public:
    explicit MaskedLayers(const WaterLayers& layers)
        : layers_(layers),
          view_(layers.context.view),
          mask_(*layers.water.depthMask),
          sun_(view_.scene.suns.front()),
          flow_(glm::dvec2(mask_.flow) * view_.frame.time) {}

    void addSurfaceAndShore() const {
        const scene::TextureId surface = layers_.water.texture;
        const auto sunColor = [&](const Vertex& /*vertex*/) { return glm::vec4(sun_.color, 1.0f); };
        const double parallax = layers_.water.torque->parallax;
        addTiled(surface, mask_.surfaceOpacity, {mask_.surfaceRepeats, glm::dmat2(1.0), flow_}, sunColor);
        addTiled(surface, mask_.surfaceOpacity,
                 {mask_.surfaceRepeats, uvRotation(secondLayerDegrees), flow_ * parallax}, sunColor);
        addTiled(mask_.shoreTexture, mask_.shoreOpacity, {mask_.shoreRepeats, glm::dmat2(1.0), flow_}, sunColor);
    }

    /// Blinn's highlight on a level surface. The engine blends it, and does not add it, so a dark one darkens.
    void addHighlight() const {
        const Tiling tiling{mask_.surfaceRepeats, uvRotation(secondLayerDegrees) / 5.0, glm::dvec2(0.0)};
        addTiled(mask_.specularTexture, mask_.surfaceOpacity, tiling, [&](const Vertex& vertex) {
            const glm::vec3 halfway = glm::normalize(view_.origin - vertex.position) - sun_.direction;
            const float cosine = halfway.z > 0.0f ? halfway.z / glm::length(halfway) : 0.0f;
            return mask_.specularColor * std::pow(cosine, mask_.specularPower);
        });
    }

    void addEnvironmentMap(GLuint texture) const {
        layers_.add(materialOf(texture, mask_.surfaceOpacity), [&](Vertex& vertex) {
            vertex.secondUv = placeInBlock(vertex);
            vertex.color = toBytes({1.0f, 1.0f, 1.0f, layers_.water.envMapIntensity * swellShare(layers_, vertex)});
        });
    }

private:
    /// A texture lies at `transform * (repeats * the place in the block + wobble + drift)`.
    struct Tiling {
        float repeats;
        glm::dmat2 transform;
        glm::dvec2 drift;
    };

    [[nodiscard]] Material materialOf(GLuint texture, scene::TextureId opacity) const {
        Material material = blendedMaterial(Blend::Alpha, FogRole::None, texture);
        material.second = layers_.context.textures[opacity];
        material.secondIsMask = true;
        return material;
    }

    /// From 0 to 1 over the block. As in the engine, it runs on over the repeats, which so get a shifted mask unless
    /// the block's size divides theirs.
    [[nodiscard]] glm::vec2 placeInBlock(const Vertex& vertex) const {
        return (glm::vec2(vertex.position) - layers_.water.corner) / layers_.water.size();
    }

    template <typename Color>
    void addTiled(scene::TextureId texture, scene::TextureId opacity, const Tiling& tiling,
                  const Color& colorOf) const {
        const glm::mat2 transform(tiling.transform);
        const glm::vec2 offset(glm::fract(tiling.transform * tiling.drift));
        layers_.add(materialOf(layers_.context.textures[texture], opacity), [&](Vertex& vertex) {
            vertex.secondUv = placeInBlock(vertex);
            const glm::vec2 wobble = layers_.water.wobbleAt(vertex.position, view_.frame.time);
            vertex.uv = transform * (vertex.secondUv * tiling.repeats + wobble) + offset;
            vertex.color = toBytes(colorOf(vertex));
        });
    }

    const WaterLayers& layers_;
    const View& view_;
    const scene::DepthMask& mask_;
    const scene::Sun& sun_;
    glm::dvec2 flow_;  ///< In repeats.
};

}  // namespace

void addTorqueSurface(const WaterLayers& layers) {
    const View& view = layers.context.view;
    const glm::u8vec4 color = toBytes({view.scene.suns.front().color, layers.water.opacity});
    const auto add = [&](const auto& uvOf) {
        layers.add(blendedMaterial(Blend::Alpha, FogRole::None, layers.context.textures[layers.water.texture]),
                   [&](Vertex& vertex) {
                       vertex.uv = uvOf(vertex);
                       vertex.color = color;
                   });
    };
    const glm::dvec2 drift = plainWaterDrift(view.frame.time);
    add(plainWaterUv(glm::dmat2(1.0), drift));
    // The second layer drifts with the first, and along its own axes besides.
    add(plainWaterUv(uvRotation(secondLayerDegrees),
                     uvRotation(-secondLayerDegrees) * drift + drift * double{layers.water.torque->parallax}));
}

void addMaskedWater(const WaterLayers& layers, std::optional<GLuint> envMap) {
    const MaskedLayers masked(layers);
    masked.addSurfaceAndShore();
    masked.addHighlight();
    if (envMap) masked.addEnvironmentMap(*envMap);
}

}  // namespace render
