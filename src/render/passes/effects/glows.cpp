#include "render/passes/effects/glows.h"

#include <algorithm>

#include "render/passes/effects/billboard.h"

namespace render {

GlowPass::GlowPass(const gl::TextureUploader& uploader) {
    constexpr int side = 128;
    formats::Image image(side, side);
    for (int i = 0; i < side * side; ++i) {
        // A faint halo that is gone at the rim, round a small Gaussian core.
        const float radius = glm::length(glm::vec2(i % side, i / side) / (side - 1.0f) * 2.0f - 1.0f);
        const float halo = std::max(1.0f - radius, 0.0f);
        const float core = std::exp(-radius * radius * 90.0f);
        image.pixels[i] = toBytes({1.0f, 1.0f, 1.0f, 0.5f * halo * halo * halo + core});
    }
    uploader.upload(texture_, std::array<const formats::Image*, 1>{&image}, scene::clampedSampling);
}

void GlowPass::record(const PassContext& context) const {
    constexpr float shareOfLightRadius = 0.16f;
    constexpr float maxMetresForward = 1.5f;
    const View& view = context.view;
    DrawList& list = context.lists.blended;
    for (const scene::PointLight& light : view.scene.lights) {
        const float halfSize = light.radius * shareOfLightRadius;
        const float distance = glm::distance(light.position, view.origin);
        if (distance >= view.drawDistance || distance < 1e-3f || !view.inFrustum(light.position, 1.5f * halfSize))
            continue;

        const uint32_t first = list.nextVertex();
        const float brightest = std::max({light.color.r, light.color.g, light.color.b, 1.0f});
        addBillboard(list, view, light.position, glm::vec2(halfSize), {light.color / brightest, 1.0f});
        const Material material = blendedMaterial(Blend::Additive, FogRole::Fade, texture_.name());
        context.fog.fogShape(list.verticesFrom(first), material, light.position);
        // Scaling it toward the eye keeps its size on the screen, and brings it clear of the lantern that holds it.
        const float scale = std::max(1.0f - std::min(halfSize, maxMetresForward) / distance, 0.5f);
        for (Vertex& vertex : list.verticesFrom(first)) vertex.position = glm::mix(view.origin, vertex.position, scale);
        list.endRun({context.fog.withFog(material), blendedSortKey(distance * scale)});
    }
}

}  // namespace render
