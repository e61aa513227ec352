#include "paint/ground.h"

#include "kit/noise.h"
#include "kit/random.h"
#include "paint/brush.h"

namespace art {
namespace {

constexpr int terrainTexels = 256;
constexpr int detailTexels = 512;

/// The height, 0 to 1, of round stones in a `share` of the cells.
float stones(const Cell& cell, float share) {
    if (cell.tone >= share) return 0.0f;
    const float radius = mix(0.15f, 0.42f, cell.tone / share);
    return std::sqrt(saturate(1.0f - cell.nearest * cell.nearest / (radius * radius)));
}

/// The game multiplies by 1 + colour - alpha, so with the mean as alpha the ground keeps its brightness.
Picture asDetail(const Picture& picture) {
    constexpr float levels = 51.0f;  // Few enough to halve the file.
    double sum = 0.0;
    for (const vec4 texel : picture.values()) sum += texel.g;
    const auto mean = static_cast<float>(sum / static_cast<double>(picture.values().size()));
    return Picture::ofPoints(
        picture.size(), [&](ivec2 point) { return vec4(vec3(std::round(picture[point].g * levels) / levels), mean); });
}

}  // namespace

Picture paintSand(vec3 dark, vec3 light, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(terrainTexels, [&](vec2 uv) {
        const float drift = noise.tiled(noise.warped(uv, 8, 0.03f), {8, 16}, 4, 0.65f);
        const float crest = noise.layer(1).tiled(noise.warped(uv, 4, 0.04f), {16, 64}, 2);
        const float grit = noise.layer(2).tiled(uv, {128, 128}, 2, 1.0f);
        return Relief{mix(dark, light, saturate(0.55f + 0.6f * drift + 0.25f * grit)), 0.9f * drift + 0.45f * crest};
    });
}

Picture paintScree(vec3 soil, vec3 stone, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(terrainTexels, [&](vec2 uv) {
        const float patch = noise.tiled(uv, {8, 8}, 6, 0.75f);
        const float pebble = stones(noise.layer(1).cell(uv, {64, 64}), 0.3f + 0.5f * patch);
        return Relief{mix(soil, stone, saturate(0.4f + 0.7f * patch + 0.3f * pebble)), 0.9f * patch + 0.7f * pebble};
    });
}

Picture paintCrag(vec3 dark, vec3 light, float roughness, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(terrainTexels, [&](vec2 uv) {
        const vec2 bent = noise.warped(uv, 16, 0.025f);
        const Cell slab = noise.layer(1).cell(bent, {16, 16});
        const Cell chip = noise.layer(2).cell(bent, {32, 32});
        const float grain = noise.tiled(uv, {8, 8}, 6, 0.75f);
        const float tilt = glm::dot(slab.offset, around(slab.tone)) + 0.4f * glm::dot(chip.offset, around(chip.tone));
        return Relief{mix(dark, light, saturate(0.35f + 0.5f * grain + 0.2f * slab.tone + 0.15f * chip.tone)),
                      roughness * (2.2f * tilt + 1.6f * grain + 0.6f * ramp(0.0f, 0.15f, slab.edge))};
    });
}

Picture paintTurf(vec3 lush, vec3 dry, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(terrainTexels, [&](vec2 uv) {
        const float patch = noise.tiled(noise.warped(uv, 16, 0.02f), {8, 8}, 5, 0.8f);
        const float tussock = noise.layer(1).tiled(uv, {64, 64}, 3, 0.9f);
        return Relief{mix(lush, dry, saturate(0.45f + 0.65f * patch)) * (1.0f + 0.16f * tussock), 0.5f * tussock};
    });
}

Picture paintSandDetail(uint32_t seed) {
    const Noise noise(seed);
    return asDetail(paintRelief(detailTexels, [&](vec2 uv) {
        const float phase = 24.0f * uv.y + 8.0f * uv.x + 2.2f * noise.tiled(uv, {4, 8}, 3, 0.45f);
        const float rippled = ramp(-0.7f, 0.3f, noise.layer(1).tiled(uv, {4, 4}, 2));
        const float ripple = around(phase).y + 0.3f * around(2.0f * phase).y;
        const vec2 rough = noise.warped(uv, 64, 0.004f);
        const float pebble = stones(noise.layer(2).cell(rough, {32, 32}), 0.16f * (1.0f - rippled) + 0.02f);
        const float gravel = stones(noise.layer(3).cell(rough, {128, 128}), 0.15f * (1.0f - rippled) + 0.02f);
        const float grain = noise.layer(4).tiled(uv, {32, 32}, 4, 1.0f);
        return Relief{vec3(0.72f + 0.075f * grain - 0.1f * pebble - 0.08f * gravel),
                      1.2f * ripple * rippled + 3.0f * pebble + 0.8f * gravel + 0.25f * grain};
    }));
}

Picture paintGrassDetail(uint32_t seed) {
    const Noise noise(seed);
    Picture picture(ivec2(detailTexels), vec4(vec3(0.42f), 1.0f));
    Random random(seed);
    constexpr int blades = 42'000;
    for (int i = 0; i < blades; ++i) {
        const vec2 uv = random.inSquare();
        const float lean = noise.tiled(uv, {8, 8}, 2) + random.between(-0.2f, 0.2f);
        const float length = random.between(4.0f, 11.0f);
        // Later blades lie on top, and catch more light.
        const float shade = mix(0.48f, 0.74f, ratio(i, blades)) + 0.16f * noise.layer(1).tiled(uv, {16, 16}, 2) +
                            random.between(-0.1f, 0.1f);
        const vec2 root = uv * vec2(detailTexels);
        paint(picture, {root, root + around(lean) * length, 0.8f, 0.2f, vec3(shade)});
    }
    return asDetail(picture);
}

Picture paintWater(vec3 deep, vec3 crest, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(terrainTexels, [&](vec2 uv) {
        const float wave = noise.tiled(noise.warped(uv, 8, 0.03f), {16, 32}, 3, 0.7f);
        return Relief{mix(deep, crest, ramp(-0.4f, 0.8f, wave)), 0.8f * wave};
    });
}

}  // namespace art
