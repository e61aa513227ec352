#include "render/passes/water.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace render {
namespace {

using scene::Water;

/// The engine's slow swell, which moves the blend of the two layers and the reflection.
glm::vec2 swellAt(glm::vec2 point, double time) {
    const glm::dvec2 phase = glm::dvec2(point + Water::period / 2.0f) / 150.0 + time / 2.0;
    return {std::cos(6.0 * phase.x), std::sin(6.28 * phase.y)};
}

glm::vec2 layerUv(glm::vec2 point, float degrees, glm::dvec2 drift) {
    const float angle = glm::radians(degrees);
    const glm::mat2 turn(std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle));
    return turn * ((point + Water::period / 2.0f) / 48.0f) + glm::vec2(glm::fract(glm::dmat2(turn) * drift));
}

/// Draws the sheet once for each layer of one block.
class LayerWriter {
public:
    LayerWriter(const View& view, const Fogger& fogger, const Water& water, const WaterSheet& sheet, DrawList& list)
        : view_(view), fogger_(fogger), water_(water), sheet_(sheet), list_(list) {}

    /// `paint(vertex)` sets the coordinates and the colour of a vertex of the still surface.
    template <typename Paint>
    void add(const Material& material, const Paint& paint) {
        const uint32_t first = list_.nextVertex();
        for (const Vertex& still : sheet_.vertices()) paint(list_.vertices.emplace_back(still));
        // Fog is that of the still surface, so the waves come after it.
        fogger_.fogVertices(list_.verticesFrom(first), material);
        for (size_t i = 0; i < sheet_.waves().size(); ++i) list_.vertices[first + i].position.z += sheet_.waves()[i];
        const std::span<const uint32_t> indices = sheet_.indices();
        for (size_t i = 0; i < indices.size(); i += 3) {
            list_.addTriangle(first + indices[i], first + indices[i + 1], first + indices[i + 2]);
        }
        list_.endRun(fogger_.finish(material), -std::abs(water_.surface - view_.origin.z));
    }

private:
    const View& view_;
    const Fogger& fogger_;
    const Water& water_;
    const WaterSheet& sheet_;
    DrawList& list_;
};

/// The texture's mean alpha is in the water's opacity already.
Material surfaceLayer(FogRole role, GLuint texture) {
    Material material = blended(Blend::Alpha, role, texture);
    material.opaqueBase = true;
    return material;
}

void addSurface(LayerWriter& layers, const View& view, GLuint texture, float opacity) {
    const double time = view.frame.time;
    const auto upperShare = [&](const Vertex& vertex) {
        const glm::vec2 swell = swellAt(vertex.position, time);
        return (0.5f + 0.15f * (swell.x + swell.y)) * opacity;
    };
    // The two layers together cover exactly `opacity`. The upper one brings the fog for both and for the bed below.
    layers.add(surfaceLayer(FogRole::None, texture), [&](Vertex& vertex) {
        const float upper = upperShare(vertex);
        vertex.uv = layerUv(vertex.position, 30.0f, {0.0, 0.0});
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, (opacity - upper) / (1.0f - upper)});
    });
    const glm::dvec2 drift(0.02 * time, 0.03 * std::cos(std::numbers::pi * time / 4.0));
    layers.add(surfaceLayer(FogRole::Cover, texture), [&](Vertex& vertex) {
        vertex.uv = layerUv(vertex.position, 60.0f, drift);
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, upperShare(vertex)});
    });
}

void addEnvMap(LayerWriter& layers, const View& view, GLuint texture, float intensity) {
    layers.add(blended(Blend::Additive, FogRole::Fade, texture), [&](Vertex& vertex) {
        const glm::vec3 ray = vertex.position - view.origin;
        const float distance = std::max(glm::length(ray), 1e-3f);
        vertex.uv = 0.5f + 0.5f * glm::vec2(ray) * (distance - std::abs(ray.z)) / (distance * distance) +
                    0.01f * swellAt(vertex.position, view.frame.time);
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, intensity});
    });
}

/// The mirror's picture has the fog of the whole path already, so it goes on last and gets no more.
void addReflection(LayerWriter& layers, const View& view, const Water& water, GLuint texture) {
    Material material = surfaceLayer(FogRole::None, texture);
    material.mirrored = true;
    layers.add(material, [&](Vertex& vertex) {
        const glm::vec3 ray = vertex.position - view.origin;
        const float distance = std::max(glm::length(ray), 1e-3f);
        const glm::vec2 ripple = swellAt(glm::vec2(vertex.position.y, vertex.position.x) * 7.0f, view.frame.time * 0.6);
        vertex.uv = glm::vec2(vertex.position) +
                    ripple * std::min(water.waveMagnitude, 1.5f) * std::min(0.006f * distance, 0.3f);
        // After Fresnel: water mirrors more the flatter one looks at it.
        const float grazing = 1.0f - std::abs(ray.z) / distance;
        vertex.color = toBytes({1.0f, 1.0f, 1.0f, glm::mix(0.2f, 0.8f, grazing * grazing * grazing)});
    });
}

}  // namespace

WaterPass::WaterPass(const scene::Scene& scene, const SceneTextures& textures)
    : textures_(textures), sheets_(scene.waters.size()) {
    for (const Water& water : scene.waters) {
        double sum = 0.0;
        const std::span<const formats::Pixel> pixels = water.texture == scene::noTexture
                                                           ? std::span<const formats::Pixel>()
                                                           : scene.textures[water.texture].image.pixels;
        for (const formats::Pixel pixel : pixels) sum += pixel.a / 255.0;
        textureAlphas_.push_back(pixels.empty() ? 1.0f : static_cast<float>(sum / static_cast<double>(pixels.size())));
    }
}

void WaterPass::survey(const View& view, const Culler& culler) {
    for (size_t i = 0; i < sheets_.size(); ++i) sheets_[i].build(view, culler, view.scene.waters[i]);
}

std::optional<MirrorPlane> WaterPass::chooseMirror(const View& view) const {
    struct Candidate {
        MirrorPlane plane;
        float nearest;
    };
    std::vector<Candidate> candidates;
    const glm::mat4 toClip = view.projection * view.toView;
    for (size_t i = 0; i < sheets_.size(); ++i) {
        const Water& water = view.scene.waters[i];
        if (!view.settings.switches.mirrorIn(water) || view.origin.z <= water.surface || sheets_[i].indices().empty())
            continue;
        Candidate candidate{{water.surface, {glm::vec2(1.0f), glm::vec2(-1.0f)}}, view.drawDistance};
        ScreenRect& rect = candidate.plane.rect;
        for (const Vertex& vertex : sheets_[i].vertices()) {
            candidate.nearest = std::min(candidate.nearest, glm::distance(vertex.position, view.origin));
            const glm::vec4 clip = toClip * glm::vec4(vertex.position, 1.0f);
            // A corner behind the camera puts its cell across the foot of the picture.
            const bool ahead = clip.w > view.clipPlanes.x;
            rect.low = glm::min(rect.low, ahead ? glm::vec2(clip) / clip.w : glm::vec2(-1.0f));
            rect.high = glm::max(rect.high, ahead ? glm::vec2(clip) / clip.w : glm::vec2(1.0f, -1.0f));
        }
        const bool hidden =
            view.fog.model().tribes() != nullptr && view.settings.switches.fog &&
            !view.fog.model().tribes()->isBoxFogVisible(candidate.nearest, water.surface, water.surface);
        if (!hidden) candidates.push_back(candidate);
    }
    if (candidates.empty()) return {};

    MirrorPlane plane = std::ranges::min(candidates, {}, &Candidate::nearest).plane;
    for (const Candidate& other : candidates) {
        if (other.plane.height != plane.height) continue;
        plane.rect = {glm::min(plane.rect.low, other.plane.rect.low), glm::max(plane.rect.high, other.plane.rect.high)};
    }
    constexpr float rippleRoom = 0.04f;
    plane.rect = {glm::clamp(plane.rect.low - rippleRoom, -1.0f, 1.0f),
                  glm::clamp(plane.rect.high + rippleRoom, -1.0f, 1.0f)};
    if (plane.rect.low.x >= plane.rect.high.x || plane.rect.low.y >= plane.rect.high.y) return {};
    return plane;
}

void WaterPass::add(const Stage& stage, const std::optional<Reflection>& reflection, DrawList& list) const {
    const View& view = stage.view;
    for (size_t i = 0; i < sheets_.size(); ++i) {
        const Water& water = view.scene.waters[i];
        LayerWriter layers(view, stage.fogger, water, sheets_[i], list);
        if (view.settings.switches.fogView) {
            layers.add(blended(Blend::Alpha, FogRole::Cover), [](Vertex& /*vertex*/) {});
            continue;
        }
        addSurface(layers, view, textures_[water.texture], water.opacity * textureAlphas_[i]);
        if (reflection && reflection->height == water.surface && view.settings.switches.mirrorIn(water)) {
            addReflection(layers, view, water, reflection->texture);
        } else if (textures_[water.envMap] != 0 && water.envMapIntensity > 0.0f) {
            addEnvMap(layers, view, textures_[water.envMap], water.envMapIntensity);
        }
    }
}

}  // namespace render
