#include <numeric>

#include "kit/erosion.h"
#include "kit/noise.h"
#include "missions/lakeland.h"
#include "models/plants.h"
#include "paint/ground.h"
#include "support/catch.h"

using namespace art;

TEST_CASE("A seed gives the same art twice, and another seed gives other art") {
    const auto artOf = [](uint32_t seed) {
        const Land land = sculptLakeland({.lake = {vec2(0.0f)}, .seed = seed});
        return std::tuple(land.heights.values(), paintSand(vec3(0.5f), vec3(1.0f), seed).values(),
                          writeShape(deadTree(seed)));
    };
    const auto first = artOf(1);
    const auto other = artOf(2);
    CHECK((first == artOf(1)));
    CHECK((std::get<0>(first) != std::get<0>(other)));
    CHECK((std::get<1>(first) != std::get<1>(other)));
    CHECK((std::get<2>(first) != std::get<2>(other)));
}

TEST_CASE("Noise for textures and terrains meets itself at the edges") {
    const Noise noise(7);
    const float along = GENERATE(0.1f, 0.45f, 0.8f);
    CHECK_THAT(noise.tiled({0.0f, along}, {4, 8}, 5), Near(noise.tiled({1.0f, along}, {4, 8}, 5), 1e-3));
    CHECK_THAT(noise.ridged({along, 0.0f}, 8, 4), Near(noise.ridged({along, 1.0f}, 8, 4), 1e-3));
    CHECK_THAT(noise.cell({0.0f, along}, {8, 8}).nearest, Near(noise.cell({0.99999f, along}, {8, 8}).nearest, 1e-3));
}

TEST_CASE("Sliding ground settles at its steepest slope and keeps its volume") {
    Field heights(ivec2(16));
    heights[{0, 0}] = 40.0f;
    erodeBySliding(heights, Field(ivec2(16), 2.0f), 200);
    CHECK_THAT(heights[ivec2(0, 0)] - heights[ivec2(-1, 0)], Near(2.0, 0.01));
    CHECK_THAT(std::accumulate(heights.values().begin(), heights.values().end(), 0.0), Near(40.0, 0.01));
}
