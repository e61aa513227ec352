#include "paint/surfaces.h"

#include "kit/noise.h"
#include "kit/random.h"
#include "paint/brush.h"

namespace art {
namespace {

constexpr int texels = 256;

/// A point's place in courses of blocks, each course shifted along the one before.
struct Block {
    vec2 inside{0.0f};    ///< 0 to 1 across the block.
    float margin = 0.0f;  ///< Texels to the nearest joint.
    float tone = 0.0f;
};

Block blockAt(vec2 uv, ivec2 blocks, uint32_t seed) {
    vec2 point = glm::fract(uv) * vec2(blocks);
    const int course = static_cast<int>(point.y);
    point.x += ratio(course % 2, 2) + Random(seed + course).between(0.0f, 0.3f);
    const vec2 inside = glm::fract(point);
    const vec2 margins = glm::min(inside, 1.0f - inside) * vec2(texels) / vec2(blocks);
    return {inside, glm::min(margins.x, margins.y), Random(seed, ivec2(point) % blocks).unit()};
}

Relief weathered(const Masonry& style, const Noise& noise, vec2 uv, float tone, float raised) {
    const float grain = noise.layer(1).tiled(uv, {8, 16}, 5, 0.75f);
    const float streaks = ramp(0.0f, 0.7f, noise.layer(2).tiled(uv, {16, 2}, 4, 0.7f));
    const vec3 stone = mix(style.dark, style.light, saturate(0.2f + 0.6f * tone + 0.45f * grain));
    return {mix(stone, style.stain, glm::max(0.45f * streaks, 0.65f * (1.0f - raised))), 2.0f * raised + 0.9f * grain};
}

}  // namespace

Picture paintMasonry(const Masonry& style, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(texels, [&](vec2 uv) {
        const Block block = blockAt(noise.warped(uv, 8, 0.005f), style.blocks, seed);
        const float chipped = 5.0f * ramp(0.1f, 0.8f, noise.tiled(uv, {16, 16}, 3));
        return weathered(style, noise, uv, block.tone, ramp(-0.5f, 2.5f, block.margin - chipped));
    });
}

Picture paintCarving(const Masonry& style, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(texels, [&](vec2 uv) {
        const vec2 fold = glm::abs(glm::fract(uv * vec2(4.0f, 2.0f)) - 0.5f);
        const float lozenges = around(4.0f * (fold.x + 2.0f * fold.y)).x;
        const float teeth = around(16.0f * uv.x).x + 0.4f;
        const float fillets = 40.0f * glm::min(std::abs(fold.y - 0.27f), std::abs(fold.y - 0.4f)) - 0.6f;
        const float pattern = fold.y < 0.27f ? lozenges + 0.4f : (fold.y > 0.4f ? teeth : 1.0f);
        return weathered(style, noise, uv, 0.75f, ramp(-0.5f, 0.3f, glm::min(pattern, fillets)));
    });
}

Picture paintShingles(vec3 dark, vec3 light, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(texels, [&](vec2 uv) {
        const Block tile = blockAt(noise.warped(uv, 16, 0.004f), {12, 10}, seed);
        const float wear = noise.tiled(uv, {4, 4}, 6, 0.7f);
        return Relief{
            mix(dark, light, saturate(0.2f + 0.5f * tile.tone + 0.4f * wear)) * mix(0.7f, 1.1f, tile.inside.y),
            3.0f * tile.inside.y + ramp(0.0f, 1.5f, tile.margin) + wear};
    });
}

Picture paintStrata(vec3 dark, vec3 light, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(2 * texels, [&](vec2 uv) {
        const vec2 bent = noise.warped(uv, 4, 0.012f);
        const float bed = noise.tiled({0.0f, bent.y}, {1, 8}, 5, 0.75f);
        const float ledge = noise.layer(1).tiled(bent, {4, 32}, 4, 0.6f);
        const Cell joint = noise.layer(2).cell(noise.warped(uv, 16, 0.012f), {16, 8});
        const float grain = noise.layer(3).tiled(uv, {16, 16}, 5, 0.75f);
        const float varnish = ramp(0.05f, 0.7f, noise.layer(4).tiled(uv, {32, 2}, 4, 0.7f));
        const vec3 color = mix(dark, light, saturate(0.45f + 0.75f * bed + 0.2f * grain + 0.1f * joint.tone));
        return Relief{color * (1.0f - 0.2f * varnish),
                      3.5f * ledge + 2.0f * bed + 1.3f * grain +
                          6.0f * glm::dot(joint.offset, around(joint.tone)) * ramp(-0.1f, 0.25f, joint.edge)};
    });
}

Picture paintBoulder(vec3 stone, vec3 growth, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(texels, [&](vec2 uv) {
        const Cell flake = noise.cell(noise.warped(uv, 8, 0.04f), {4, 8});
        const float grain = noise.layer(1).tiled(uv, {4, 4}, 7, 0.72f);
        const float grown = ramp(0.0f, 0.45f, noise.layer(2).tiled(uv, {4, 4}, 6, 0.75f));
        return Relief{mix(stone, growth, grown) * (0.92f + 0.25f * grain + 0.16f * flake.tone),
                      3.0f * grain + 5.0f * glm::dot(flake.offset, around(flake.tone))};
    });
}

Picture paintBark(vec3 dark, vec3 light, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(texels / 2, [&](vec2 uv) {
        const float ridge = std::abs(noise.tiled(noise.warped(uv, 4, 0.04f), {8, 2}, 4, 0.65f));
        return Relief{mix(dark, light, ramp(-0.1f, 0.35f, ridge)), 4.0f * ridge};
    });
}

Picture paintPlanks(vec3 dark, vec3 light, uint32_t seed) {
    const Noise noise(seed);
    return paintRelief(texels, [&](vec2 uv) {
        const Block plank = blockAt(uv, {1, 8}, seed);
        const float grain = noise.tiled(uv + plank.tone, {4, 64}, 3, 0.8f);
        const float raised = ramp(0.0f, 2.2f, plank.margin);
        return Relief{mix(dark, light, saturate(0.25f + 0.5f * plank.tone + 0.6f * grain)) * mix(0.4f, 1.0f, raised),
                      1.5f * raised + 0.5f * grain};
    });
}

Picture paintFire(uint32_t seed) {
    const Noise noise(seed);
    return Picture::ofUv(ivec2(texels / 4), [&](vec2 uv) {
        const float heat = ramp(-0.5f, 0.3f, noise.tiled(noise.warped(uv, 4, 0.1f), {8, 2}, 2));
        return vec4(mix(rgb(0xFF9C30), rgb(0xFFF4C0), heat), 1.0f);
    });
}

Picture paintLitGlass(vec3 dim, vec3 bright, uint32_t seed) {
    return Picture::ofUv(ivec2(texels / 4), [&](vec2 uv) {
        const vec2 lattice = 2.0f * vec2(uv.x + uv.y, uv.x - uv.y + 1.0f);
        const vec2 fold = glm::abs(glm::fract(lattice) - 0.5f);
        const float rim = glm::max(fold.x, fold.y);
        const float tone = Random(seed, ivec2(lattice) % 2).between(0.6f, 1.0f);
        return vec4(mix(dim, bright, tone * ramp(0.7f, 0.1f, rim)) * mix(0.45f, 1.0f, ramp(0.49f, 0.42f, rim)), 1.0f);
    });
}

}  // namespace art
