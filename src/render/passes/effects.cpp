#include "render/passes/effects.h"

#include <algorithm>

namespace render {
namespace {

void addFacingQuad(DrawList& list, const View& view, glm::vec3 centre, glm::vec2 halfSize, glm::vec4 color) {
    const glm::mat3 axes = view.axes();
    const auto corner = [&](glm::vec2 at) {
        return Vertex{.position = centre + axes * glm::vec3((at * 2.0f - 1.0f) * halfSize, 0.0f),
                      .uv = at,
                      .color = toBytes(color)};
    };
    list.addQuad(corner({0, 0}), corner({1, 0}), corner({1, 1}), corner({0, 1}));
}

}  // namespace

void addForceFields(const Stage& stage, const SceneTextures& textures) {
    const View& view = stage.view;
    for (const scene::ForceField& field : view.scene.forceFields) {
        const base::Box bounds = base::Box{glm::vec3(0.0f), glm::vec3(1.0f)}.transformed(field.toWorld);
        if (stage.culler.hides(bounds)) continue;

        const uint32_t first = stage.blends.nextVertex();
        const auto scroll = static_cast<float>(glm::fract(field.scrollSpeed * view.frame.time));
        for (int face = 0; face < 6; ++face) {
            const glm::vec3 across(field.toWorld[(face + 1) % 3]);
            const glm::vec3 up(field.toWorld[(face + 2) % 3]);
            const glm::vec3 start =
                glm::vec3(field.toWorld[3]) + glm::vec3(field.toWorld[face % 3]) * (face < 3 ? 0.0f : 1.0f);
            const glm::vec2 repeats = glm::vec2(glm::length(across), glm::length(up)) * field.repeatsPerMetre;
            const auto corner = [&](glm::vec2 at) {
                return Vertex{.position = start + across * at.x + up * at.y,
                              .uv = at * repeats + glm::vec2(0.0f, scroll),
                              .color = toBytes(field.color)};
            };
            stage.blends.addQuad(corner({0, 0}), corner({1, 0}), corner({1, 1}), corner({0, 1}));
        }
        const Material material = blended(Blend::Additive, FogRole::Fade, textures[field.texture]);
        stage.fogger.fogObject(stage.blends.verticesFrom(first), material, field.toWorld[3]);
        stage.blends.endRun(stage.fogger.finish(material), -bounds.distanceTo(view.origin));
    }
}

gl::Texture makeGlowTexture(const TextureUploader& uploader) {
    constexpr int side = 128;
    formats::Image image(side, side);
    for (int i = 0; i < side * side; ++i) {
        const float radius = glm::length(glm::vec2(i % side, i / side) / (side - 1.0f) * 2.0f - 1.0f);
        const float edge = std::max(1.0f - radius, 0.0f);
        const float core = std::exp(-radius * radius * 90.0f);
        image.pixels[i] = toBytes({1.0f, 1.0f, 1.0f, 0.5f * edge * edge * edge + core});
    }
    gl::Texture texture;
    uploader.upload(texture, std::array<const formats::Image*, 1>{&image}, scene::clampedSampling);
    return texture;
}

void addGlows(const Stage& stage, GLuint glowTexture) {
    const View& view = stage.view;
    for (const scene::PointLight& light : view.scene.lights) {
        const float size = light.radius * 0.16f;
        const float distance = glm::distance(light.position, view.origin);
        if (distance >= view.drawDistance || distance < 1e-3f || !view.inFrustum(light.position, 1.5f * size)) continue;

        const uint32_t first = stage.blends.nextVertex();
        const float strongest = std::max({light.color.r, light.color.g, light.color.b, 1.0f});
        addFacingQuad(stage.blends, view, light.position, glm::vec2(size), {light.color / strongest, 1.0f});
        const Material material = blended(Blend::Additive, FogRole::Fade, glowTexture);
        stage.fogger.fogObject(stage.blends.verticesFrom(first), material, light.position);
        // Drawn a little toward the eye, clear of the lamp that holds it, at the same size in the picture.
        const float nearer = std::max(1.0f - std::min(size, 1.5f) / distance, 0.5f);
        for (Vertex& vertex : stage.blends.verticesFrom(first))
            vertex.position = glm::mix(view.origin, vertex.position, nearer);
        stage.blends.endRun(stage.fogger.finish(material), -distance * nearer);
    }
}

void addSubmergedTint(const Stage& stage) {
    const View& view = stage.view;
    if (view.mirror || view.settings.switches.fogView) return;
    for (const scene::Water& water : view.scene.waters) {
        if (!water.covers(view.origin) || view.origin.z >= water.surface + water.waveAt(view.origin, view.frame.time))
            continue;
        if (water.liquid == scene::Liquid::Quicksand) continue;
        const float depth = view.clipPlanes.x * 1.01f;
        addFacingQuad(stage.blends, view, view.origin + view.axes()[2] * depth, view.slope * depth * 2.0f,
                      water.liquid == scene::Liquid::Lava ? glm::vec4(0.9f, 0.3f, 0.05f, 0.7f)
                                                          : glm::vec4(0.2f, 0.6f, 0.6f, 0.3f));
        stage.blends.endRun(blended(Blend::Alpha, FogRole::None), 1.0f);
        return;
    }
}

}  // namespace render
