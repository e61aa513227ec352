#include "models/rocks.h"

#include "kit/noise.h"
#include "kit/random.h"
#include "kit/solids.h"
#include "models/materials.h"

namespace art {
namespace {

constexpr float footing = 8.0f;

Building asLandmark(Mesh mesh) { return {.mesh = std::move(mesh), .outdoorFill = rgb(0x20140C), .texelMetres = 2.0f}; }

}  // namespace

std::vector<DetailLevel> boulder(const Material& material, vec3 radii, uint32_t seed) {
    // A ball with slices cut off, as frost splits a stone.
    Random random(seed);
    std::vector<vec4> cuts(16);
    for (vec4& cut : cuts) cut = vec4{glm::normalize(random.inBall()), random.between(0.62f, 0.9f)};
    const auto pointAt = [&](vec2 uv) {
        const vec3 out = bearing(-360.0f * uv.x, mix(-50.0f, 90.0f, uv.y));
        float reach = 1.15f;
        for (const vec4 cut : cuts) reach = glm::min(reach, cut.w / glm::max(glm::dot(out, vec3(cut)), 0.01f));
        // The game shades a shape by the ground below its middle, so that must not be buried.
        return (out * reach + 0.25f * up) * radii;
    };
    const auto level = [&](ivec2 steps) { return smoothed(skin(material, steps, pointAt), 38.0f); };
    return {{level({14, 7}), 22.0f}, {level({8, 4}), 60.0f}, {level({5, 3}), 260.0f}};
}

Building rockSpire(float radius, float height, uint32_t seed) {
    constexpr ivec2 steps(10, 17);
    const Noise noise(seed);
    return asLandmark(skin(materials::strata, steps, [&](vec2 uv) {
        const float climbed = glm::min(1.0f, uv.y * ratio(steps.y, steps.y - 1));
        const float z = mix(-footing, height, climbed);
        const vec2 axis =
            0.5f * radius * vec2(noise.solid({0.0f, 5.0f, z / 40.0f}, 2), noise.solid({9.0f, 0.0f, z / 40.0f}, 2));
        if (uv.y == 1.0f) return vec3(axis, z + 0.15f * radius);
        const vec2 out = around(uv.x);
        const float taper = mix(1.15f, 0.62f, climbed) + 0.9f * std::exp(-7.0f * climbed);
        const float neck = 0.24f * ramp(0.1f, 0.0f, std::abs(climbed - 0.82f));
        const float beds = 0.26f * noise.layer(1).solid({0.0f, 0.0f, z / 6.0f}, 1);
        const float flutes = 0.42f * noise.layer(2).solid({1.5f * out, z / 45.0f}, 3);
        const float dip = height / 40.0f * noise.layer(3).solid({2.0f * out, z / 5.0f}, 1);
        return vec3(axis + out * radius * (taper - neck + beds) * (1.0f + flutes), z + dip);
    }));
}

Building rockArch(float span, float height, uint32_t seed) {
    const Noise noise(seed);
    return asLandmark(skin(materials::strata, {9, 28}, [&](vec2 uv) {
        const vec2 turn = around(0.5f * uv.y);
        const float rise = glm::max(turn.y, 0.0f);
        const vec3 spine(0.5f * span * turn.x * (1.0f + 0.22f * rise), 0.0f, mix(-footing, height, rise));
        const vec3 outward = glm::normalize(vec3(turn.x, 0.0f, rise * rise));
        // One leg is much the stouter, and both spread at the foot.
        const float girth = span * (0.065f + 0.11f * (1.0f - rise) * (1.0f - rise) + 0.07f * ramp(0.5f, 0.15f, uv.y));
        const vec2 section = around(uv.x);
        const vec3 offset = girth * (outward * section.x + vec3(0.0f, 1.15f * section.y, 0.0f));
        const vec3 point = spine + offset;
        return point + offset * (0.5f * noise.solid(point / 16.0f, 3) +
                                 0.25f * noise.layer(1).solid({0.0f, 0.0f, point.z / 5.0f}, 1));
    }));
}

}  // namespace art
