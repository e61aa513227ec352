#include "kit/land.h"

namespace art {
namespace {

vec2 toGrid(vec2 place) { return (place + 0.5f * Land::span) / Land::squareSize; }

}  // namespace

Ground Land::at(ivec2 point) const {
    const vec2 uv = vec2(point) / vec2(points);
    return {(uv - 0.5f) * span, uv, heights[point], glm::length(gradient(heights, point)) / squareSize,
            prominence(heights, point, 1)};
}

Ground Land::near(vec2 place) const { return at(ivec2(glm::round(toGrid(place)))); }

float Land::heightAt(vec2 place) const {
    const ivec2 low(glm::floor(toGrid(place)));
    const vec2 in = toGrid(place) - vec2(low);
    const float a = heights[low];
    const float b = heights[low + ivec2(1, 0)];
    const float c = heights[low + ivec2(0, 1)];
    const float d = heights[low + 1];
    // The diagonals alternate like a chessboard.
    if (((low.x + low.y) & 1) == 0) {
        return in.x > in.y ? a + in.x * (b - a) + in.y * (d - b) : a + in.x * (d - c) + in.y * (c - a);
    }
    if (in.x + in.y < 1.0f) return a + in.x * (b - a) + in.y * (c - a);
    return d + (1.0f - in.x) * (c - d) + (1.0f - in.y) * (b - d);
}

float Land::lowestWithin(vec2 place, float radius) const {
    float lowest = heightAt(place);
    for (int i = 0; i < 12; ++i) lowest = glm::min(lowest, heightAt(place + radius * around(ratio(i, 12))));
    return lowest;
}

void Land::level(vec3 centre, float radius) {
    heights = map([&](const Ground& ground) {
        return mix(centre.z, ground.height, ramp(radius, 2.0f * radius, glm::distance(ground.place, vec2(centre))));
    });
}

float distanceToPath(const std::vector<vec2>& path, vec2 place) {
    float nearest = glm::distance(path.front(), place);
    for (size_t i = 1; i < path.size(); ++i) {
        const vec2 foot = mix(path[i - 1], path[i], nearestAlong(path[i - 1], path[i], place));
        nearest = glm::min(nearest, glm::distance(foot, place));
    }
    return nearest;
}

formats::TerrainFile terrainOf(const Land& land, const std::vector<std::string>& materials, const Grid<vec4>& weights) {
    formats::TerrainFile file{.version = 3, .heights = land.heights.values()};
    for (const std::string& name : materials) file.materials.push_back({.name = name});
    for (vec4 weight : weights.values()) {
        // A trace of a material cannot be seen, but must be blended over its whole patch.
        weight *= glm::step(0.06f * glm::dot(weight, vec4(1.0f)), weight);
        weight *= 255.0f / glm::dot(weight, vec4(1.0f));
        float carried = 0.5f;
        for (int i = 0; i < 4; ++i) {
            file.materials.at(i).weights.push_back(static_cast<uint8_t>(weight[i] + carried));
            carried = glm::fract(weight[i] + carried);
        }
    }
    return file;
}

}  // namespace art
