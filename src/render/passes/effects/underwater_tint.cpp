#include "render/passes/effects/underwater_tint.h"

#include "render/passes/effects/billboard.h"

namespace render {

void recordUnderwaterTint(const PassContext& context) {
    constexpr glm::vec4 waterTint(0.2f, 0.6f, 0.6f, 0.3f);
    constexpr glm::vec4 lavaTint(0.9f, 0.3f, 0.05f, 0.7f);
    const View& view = context.view;
    for (const scene::Water& water : view.scene.waters) {
        if (water.liquid == scene::Liquid::Quicksand || !water.covers(view.origin)) continue;
        if (view.origin.z >= water.surface + water.waveAt(view.origin, view.frame.time)) continue;
        // The quad lies just behind the near plane and is twice as large as the screen. It sorts after everything.
        const float depth = view.nearPlane * 1.01f;
        addBillboard(context.lists.blended, view, view.origin + view.axes()[2] * depth, view.tanHalfFov * depth * 2.0f,
                     water.liquid == scene::Liquid::Lava ? lavaTint : waterTint);
        context.lists.blended.endRun({blendedMaterial(Blend::Alpha, FogRole::None), blendedSortKey(-1.0f)});
        return;
    }
}

}  // namespace render
