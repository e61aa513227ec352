#include "missions/lakeland.h"

#include "kit/erosion.h"
#include "kit/noise.h"
#include "write/ter.h"

namespace art {
namespace {

float woodedShare(const Noise& noise, const Ground& ground) {
    return mix(0.02f, 1.0f, ramp(0.0f, 0.2f, noise.tiled(ground.uv, {16, 16}, 2)));
}

}  // namespace

Land sculptLakeland(const Lakeland& plan) {
    const Noise noise(plan.seed);
    Land land;
    land.heights = land.map([&](const Ground& ground) {
        const vec2 bent = noise.warped(ground.uv, 16, 0.016f);
        const vec2 place = (bent - 0.5f) * Land::span;
        const float inland = distanceToPath(plan.lake, place) - plan.lakeRadius;
        const float crests = noise.layer(1).ridged(noise.warped(ground.uv, 8, 0.015f), 8, 5);
        const float bank =
            inland < 0.0f ? -10.0f * ramp(0.0f, -50.0f, inland) : 16.0f * (1.0f - std::exp(-inland / 110.0f));
        float height = lakeLevel + bank + plan.ranges * ramp(0.0f, plan.foothills, inland) * mix(0.25f, 1.0f, crests);
        for (const vec4 hill : plan.hills) {
            const float nearness = saturate(1.0f - glm::distance(place, vec2(hill)) / hill.z);
            height += hill.w * nearness * ramp(-0.2f, 0.9f, nearness) * mix(0.8f, 1.1f, crests);
        }
        const float spurs = noise.layer(2).ridged(bent, 16, 3) - 0.3f;
        return height + 42.0f * spurs * ramp(10.0f, 130.0f, height - lakeLevel);
    });
    erodeByRain(land.heights, {.drops = 60'000, .capacity = 0.4f}, plan.seed);
    erodeBySliding(land.heights, land.map([](const Ground& ground) {
        return mix(5.0f, 15.0f, ramp(20.0f, 110.0f, ground.height - lakeLevel));
    }),
                   8);
    return land;
}

std::function<float(const Ground&)> firChance(uint32_t seed) {
    return [noise = Noise(seed)](const Ground& ground) {
        const float height = ground.height - lakeLevel;
        return woodedShare(noise, ground) * ramp(2.0f, 5.0f, height) * ramp(125.0f, 70.0f, height) *
               ramp(0.9f, 0.6f, ground.slope);
    };
}

std::vector<vec2> plantWoods(Stage& stage, int trees, float radius, uint32_t seed) {
    const Noise noise(seed);
    const auto forBroadleaves = [&](const Ground& ground) {
        return mix(0.2f, 1.0f, woodedShare(noise, ground)) * meadowChance(ground) *
               ramp(35.0f, 15.0f, ground.height - lakeLevel);
    };
    std::vector<vec2> places =
        stage.scatter({{"fd_fir.dts"}, trees - trees / 6, {}, radius, {0.8f, 1.5f}, 0.8f, firChance(seed)});
    const std::vector<vec2> more =
        stage.scatter({{"fd_broadleaf.dts"}, trees / 6, {}, radius, {0.75f, 1.3f}, 0.8f, forBroadleaves});
    places.insert(places.end(), more.begin(), more.end());
    return places;
}

std::string lakelandTerrain(const Land& land, const std::vector<vec2>& trees, uint32_t seed) {
    const Noise noise(seed);
    const Grid<vec4> weights = land.map([&](const Ground& ground) {
        const float patch = noise.tiled(ground.uv, {32, 32}, 4, 0.7f);
        const float height = ground.height - lakeLevel;
        // Shapes cast no shadows, so the ground under trees is painted dark.
        float shade = 0.55f * ramp(0.0f, 0.6f, patch - 0.3f * ground.prominence + height / 300.0f);
        for (const vec2 tree : trees) shade += 0.8f * ramp(11.0f, 2.0f, glm::distance(tree, ground.place));
        const float crag = ramp(0.95f, 1.35f, ground.slope + 0.3f * patch + 0.1f * ground.prominence + height / 600.0f);
        const float rock = saturate(crag + ramp(120.0f, 170.0f, height) + 0.7f * ramp(1.2f, -0.5f, height));
        const float snow =
            ramp(150.0f, 190.0f, height + 40.0f * patch - 12.0f * ground.prominence) * ramp(1.9f, 1.2f, ground.slope);
        const vec2 green(1.0f - saturate(shade), saturate(shade));
        return vec4(vec3(green * (1.0f - rock), rock) * (1.0f - snow), snow);
    });
    return writeTerrain(terrainOf(land, {"fd_meadow", "fd_wood_floor", "fd_crag", "fd_snow"}, weights));
}

float meadowChance(const Ground& ground) {
    return ramp(1.5f, 2.5f, ground.height - lakeLevel) * ramp(0.55f, 0.3f, ground.slope);
}

float shoreChance(const Ground& ground) { return ramp(1.6f, 0.6f, std::abs(ground.height - lakeLevel - 0.7f)); }

}  // namespace art
