#include "render/passes/effects/force_fields.h"

namespace render {
namespace {

void addFieldBox(const scene::ForceField& field, double time, DrawList& list) {
    const auto scroll = static_cast<float>(glm::fract(field.scrollSpeed * time));
    const glm::u8vec4 color = toBytes({field.color, field.opacity});
    for (int face = 0; face < 6; ++face) {
        // The texture's v runs along Z on the four upright faces, and along Y on the top and the bottom.
        const int axis = face % 3;
        const glm::vec3 across(field.toWorld[axis == 0 ? 1 : 0]);
        const glm::vec3 up(field.toWorld[axis == 2 ? 1 : 2]);
        const glm::vec3 start(field.toWorld[3] + field.toWorld[axis] * (face < 3 ? 0.0f : 1.0f));
        const glm::vec2 repeats = glm::vec2(glm::length(across), glm::length(up)) * field.repeatsPerMetre;
        const auto corner = [&](glm::vec2 at) {
            return Vertex{.position = start + across * at.x + up * at.y,
                          .uv = at * repeats + glm::vec2(0.0f, scroll),
                          .color = color};
        };
        list.addQuad(corner({0, 0}), corner({1, 0}), corner({1, 1}), corner({0, 1}));
    }
}

}  // namespace

void recordForceFields(const PassContext& context) {
    const View& view = context.view;
    DrawList& list = context.lists.blended;
    for (const scene::ForceField& field : view.scene.forceFields) {
        const base::Box bounds = field.bounds();
        if (context.culler.hides(bounds) || context.culler.engineDrops(bounds)) continue;

        const uint32_t first = list.nextVertex();
        addFieldBox(field, view.frame.time, list);
        const Material material =
            blendedMaterial(Blend::Additive, FogRole::Fade, context.textures[field.textureAt(view.frame.time)]);
        context.fog.fogForceField(list.verticesFrom(first), material, field.toWorld[3]);
        list.endRun({context.fog.withFog(material), blendedSortKey(bounds.distanceTo(view.origin))});
    }
}

}  // namespace render
