#include "render/passes/effects/force_fields.h"

namespace render {

void recordForceFields(const PassContext& context) {
    const View& view = context.view;
    DrawList& list = context.lists.blended;
    for (const scene::ForceField& field : view.scene.forceFields) {
        const base::Box bounds = field.bounds();
        if (context.culler.hides(bounds)) continue;

        const uint32_t first = list.nextVertex();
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
            list.addQuad(corner({0, 0}), corner({1, 0}), corner({1, 1}), corner({0, 1}));
        }
        const Material material = blendedMaterial(Blend::Additive, FogRole::Fade, context.textures[field.texture]);
        context.fog.fogShape(list.verticesFrom(first), material, field.toWorld[3]);
        list.endRun({context.fog.withFog(material), blendedSortKey(bounds.distanceTo(view.origin))});
    }
}

}  // namespace render
