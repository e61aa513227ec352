// Makes mountains around a lake, for ThreeMists, NightLake and FirstSnow.
#pragma once

#include "kit/land.h"
#include "missions/stage.h"

namespace art {

inline constexpr float lakeLevel = 60.0f;

struct Lakeland {
    std::vector<vec2> lake;  ///< Its middle line.
    float lakeRadius = 80.0f;
    float foothills = 300.0f;  ///< Metres from the shore to the full height of the ranges.
    float ranges = 200.0f;     ///< Their height above the lake.
    std::vector<vec4> hills;   ///< Added to them: x, y, radius and height.
    uint32_t seed = 0;
};

[[nodiscard]] Land sculptLakeland(const Lakeland& plan);

/// The chance for a scatter of firs, which grow in woods below the tree line.
[[nodiscard]] std::function<float(const Ground&)> firChance(uint32_t seed);

/// Plants `trees` in woods within `radius` of the origin, and returns their places.
std::vector<vec2> plantWoods(Stage& stage, int trees, float radius, uint32_t seed);

/// The .ter, with darker ground under `trees`.
[[nodiscard]] std::string lakelandTerrain(const Land& land, const std::vector<vec2>& trees, uint32_t seed);

/// Dry ground that small things can stand on, as a chance for a scatter.
[[nodiscard]] float meadowChance(const Ground& ground);
[[nodiscard]] float shoreChance(const Ground& ground);

}  // namespace art
