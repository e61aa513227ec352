#include "render/passes/effects/submerged.h"

#include <algorithm>
#include <numbers>

#include "render/passes/effects/billboard.h"

namespace render {
namespace {

/// A veil lies just behind the near plane.
float veilDepthOf(const View& view) { return view.nearPlane * 1.01f; }

void recordWaterVeil(const View& view, DrawList& list) {
    constexpr glm::vec4 tint(0.2f, 0.6f, 0.6f, 0.3f);
    // It is twice as large as the screen, so that rounding leaves no edge bare.
    const float depth = veilDepthOf(view);
    addBillboard(list, view, view.origin + view.axes()[2] * depth, view.tanHalfFov * depth * 2.0f, tint);
    list.endRun({blendedMaterial(Blend::Alpha, FogRole::None), veilSortKey});
}

/// The picture creeps across the screen and ripples. `phase` is that of the ripples, in radians.
void recordLavaVeil(const View& view, GLuint texture, double phase, DrawList& list) {
    constexpr int cells = 48;  // Each way. They are enough to make the ripples smooth.
    const double time = view.frame.time;
    const glm::dvec2 repeats(std::max(view.frame.size.x / view.frame.size.y, 1), 1.0);
    const glm::mat3 axes = view.axes() * veilDepthOf(view);
    const uint32_t first = list.nextVertex();
    base::PixelRect{{0, 0}, glm::ivec2(cells + 1)}.forEach([&](int x, int y) {
        // The outermost vertices lie well off the screen, so that rounding leaves no edge bare.
        const auto shareOf = [](int step) {
            return step == 0 ? -0.5 : step == cells ? 1.5 : (step - 1.0) / (cells - 2);
        };
        const glm::dvec2 share(shareOf(x), shareOf(y));
        const glm::dvec2 ripple = 0.02 * glm::sin(4.0 * std::numbers::pi * share * repeats + 2.0 * time + phase);
        list.vertices.push_back(
            {.position = view.origin + axes * glm::vec3(glm::vec2(2.0 * share - 1.0) * view.tanHalfFov, 1.0f),
             .uv = share * repeats + glm::fract(0.025 * time) + ripple,
             .color = toBytes({1.0f, 1.0f, 1.0f, 0.5f})});
        if (x == 0 || y == 0) return;
        const uint32_t last = first + y * (cells + 1) + x;
        list.addTriangle(last - cells - 2, last - cells - 1, last);
        list.addTriangle(last - cells - 2, last, last - 1);
    });
    list.endRun({blendedMaterial(Blend::Alpha, FogRole::None, texture), veilSortKey});
}

}  // namespace

void recordSubmergedView(const PassContext& context) {
    const View& view = context.view;
    const auto water = std::ranges::find_if(view.scene.waters, [&](const scene::Water& each) {
        return each.liquid != scene::Liquid::Quicksand && each.submerges(view.origin, view.frame.time);
    });
    if (water == view.scene.waters.end()) return;
    if (water->liquid == scene::Liquid::Water) return recordWaterVeil(view, context.lists.blended);
    constexpr std::array phases{0.0, 10.0};
    for (size_t i = 0; i < phases.size(); ++i) {
        if (const GLuint texture = context.textures[water->submergeTextures[i]])
            recordLavaVeil(view, texture, phases[i], context.lists.blended);
    }
}

}  // namespace render
