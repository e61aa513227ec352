#include "missions/desert.h"

#include <array>

#include "kit/erosion.h"
#include "kit/noise.h"

namespace art {
namespace {

struct Butte {
    vec2 centre;
    float radius;
    float tiers;
};

/// Placed for the cameras; noise makes the rest.
constexpr std::array<Butte, 4> buttes{{
    {{175.0f, 75.0f}, 88.0f, 3.0f},
    {{60.0f, 235.0f}, 70.0f, 3.0f},
    {{-205.0f, 190.0f}, 78.0f, 3.0f},
    {{150.0f, -95.0f}, 70.0f, 2.0f},
}};

/// Metres inside the edge of the high ground; negative on the canyon floors.
float inlandAt(const Ground& ground, const Noise& noise) {
    const vec2 bent = noise.warped(ground.uv, 16, 0.014f);
    const vec2 place = (bent - 0.5f) * Land::span;
    const float canyons = 330.0f * std::abs(noise.layer(1).tiled(bent, {4, 4}, 3, 0.55f)) - 34.0f;
    const float run =
        distanceToPath({{-60, -700}, {20, -330}, {-30, -100}, {-10, 60}, {-30, 260}, {60, 620}}, place) - 40.0f;
    const float basin = distanceToPath({{60, 0}, {-170, 20}}, place) - 190.0f;
    float inland = glm::min(canyons, glm::min(run, basin));
    for (const Butte& butte : buttes) {
        inland = glm::max(inland, glm::min(butte.radius - glm::distance(place, butte.centre), 21.0f * butte.tiers));
    }
    // Buttresses and alcoves, which the rain then deepens.
    return inland + 22.0f * (noise.layer(2).ridged(ground.uv, 32, 2) - 0.35f);
}

/// Hard beds stand as cliffs, and the soft ones between them lie back as slopes.
float mesaHeight(float inland) {
    return 24.0f * ramp(-34.0f, 26.0f, inland) + 30.0f * ramp(8.0f, 24.0f, inland) +
           12.0f * ramp(20.0f, 46.0f, inland) + 42.0f * ramp(38.0f, 54.0f, inland) +
           10.0f * ramp(50.0f, 95.0f, inland) + 26.0f * ramp(92.0f, 108.0f, inland);
}

}  // namespace

Land sculptDesert(uint32_t seed) {
    const Noise noise(seed);
    Land land;
    land.heights = land.map([&](const Ground& ground) {
        const float swell = 7.0f * noise.layer(3).tiled(ground.uv, {16, 16}, 3);
        return desertFloor - 2.0f + swell + mesaHeight(inlandAt(ground, noise));
    });
    erodeByRain(land.heights, {.drops = 60'000, .capacity = 0.4f}, seed);
    const Field steepest = land.map(
        [](const Ground& ground) { return mix(5.5f, 34.0f, ramp(16.0f, 30.0f, ground.height - desertFloor)); });
    erodeBySliding(land.heights, steepest, 12);
    land.heights = land.map([&](const Ground& ground) {
        const float dune = noise.layer(4).ridged(noise.warped(ground.uv, 16, 0.008f), 32, 1);
        // Rain leaves needles between its gullies, which real beds would not bear.
        const float blunted = ground.height - glm::max(0.0f, ground.prominence - 12.0f);
        return blunted + 6.0f * (dune - 0.25f) * ramp(14.0f, 3.0f, ground.height - desertFloor);
    });
    return land;
}

Grid<vec4> coverDesert(const Land& land, uint32_t seed) {
    const Noise noise(seed);
    return land.map([&](const Ground& ground) {
        const float patch = noise.tiled(ground.uv, {32, 32}, 4, 0.7f);
        const float rock = ramp(0.45f, 0.85f, ground.slope + 0.2f * patch + 0.08f * ground.prominence);
        const float scree =
            saturate(ramp(0.18f, 0.45f, ground.slope) + ramp(0.1f, 0.5f, patch - 0.6f * ground.prominence));
        const float pale = ramp(-0.1f, 0.4f, around(ground.height / 31.0f + 0.08f * patch).y);
        return vec4((1.0f - rock) * vec2(1.0f - scree, scree), rock * vec2(1.0f - pale, pale));
    });
}

}  // namespace art
