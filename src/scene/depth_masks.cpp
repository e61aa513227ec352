#include "scene/depth_masks.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"

namespace scene {
namespace {

/// Returns the surface's and the shore's opacity over a depth, in metres. The shore's fades out again in deep water.
glm::vec2 opacitiesAt(const DepthMask& mask, float depth) {
    const auto ramp = [&](float metres) {
        const float share = metres >= mask.shoreDepth ? 1.0f : std::pow(metres / mask.shoreDepth, 1.0f / mask.gradient);
        return glm::mix(mask.minAlpha, mask.maxAlpha, share);
    };
    if (depth <= 0.0f) return glm::vec2(mask.minAlpha);
    if (depth < mask.shoreDepth) return glm::vec2(ramp(depth));
    return {mask.maxAlpha, mask.maxAlpha - ramp(depth - mask.shoreDepth)};
}

/// The factor by which the light on the bed scales both opacities.
float lightFactorAt(const DepthMask& mask, const Terrain& terrain, glm::vec2 place) {
    if (!mask.usesLight) return 1.0f;
    const float level = static_cast<float>(terrain.lightAt(place).r) / 255.0f * Terrain::maxLightLevel;
    return (mask.invertsLight ? 80.0f - level : 32.0f + level) / 64.0f;
}

/// Without a terrain, the water counts as deep.
glm::vec2 opacitiesOver(const Scene& scene, const Water& water, glm::vec2 place) {
    const DepthMask& mask = *water.depthMask;
    if (!scene.terrain) return opacitiesAt(mask, std::numeric_limits<float>::max());
    const Terrain& terrain = *scene.terrain;
    if (!terrain.isSolidAt(place)) return glm::vec2(0.0f);
    return opacitiesAt(mask, water.surface - terrain.heightAt(place)) * lightFactorAt(mask, terrain, place);
}

void makeMasks(Scene& scene, Water& water, int side) {
    std::array<formats::Image, 2> images{formats::Image(side, side), formats::Image(side, side)};
    base::parallelFor(side, [&](size_t row) {
        for (glm::ivec2 texel(0, row); texel.x < side; ++texel.x) {
            const glm::vec2 place = water.corner + water.size() * glm::vec2(texel) / static_cast<float>(side);
            const glm::ivec2 alphas(glm::clamp(opacitiesOver(scene, water, place), 0.0f, 1.0f) * 255.0f);
            for (int i = 0; i < 2; ++i) images[i].at(texel.x, texel.y) = formats::Pixel(255, 255, 255, alphas[i]);
        }
    });
    const auto add = [&](formats::Image& image) {
        return scene.add({.name = "depth mask",
                          .use = TextureUse::Lightmap,
                          .sampling = {.mipmaps = false},
                          .image = std::move(image)});
    };
    water.depthMask->surfaceOpacity = add(images[0]);
    water.depthMask->shoreOpacity = add(images[1]);
}

}  // namespace

void makeDepthMasks(Scene& scene) {
    // The engine's masks take 2 MiB for each block, so past a few blocks ours are coarser.
    constexpr size_t fineBlocks = 16;
    size_t count = 0;
    for (Water& water : scene.waters) {
        if (water.depthMask) makeMasks(scene, water, count++ < fineBlocks ? 512 : 64);
    }
}

}  // namespace scene
