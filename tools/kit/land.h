// A terrain in world space, for sculpting it and for standing things on it.
#pragma once

#include <string>
#include <vector>

#include "formats/ter.h"
#include "kit/grid.h"

namespace art {

/// What the ground is like at one grid point.
struct Ground {
    vec2 place{0.0f};
    vec2 uv{0.0f};  ///< For noise that repeats with the terrain.
    float height = 0.0f;
    float slope = 0.0f;       ///< Rise over run.
    float prominence = 0.0f;  ///< Metres above its neighbours.
};

struct Land {
    static constexpr float squareSize = 8.0f;
    static constexpr float span = squareSize * formats::terrainSide;
    static constexpr ivec2 points{formats::terrainSide, formats::terrainSide};

    Field heights{points};

    [[nodiscard]] Ground at(ivec2 point) const;
    /// At the nearest grid point.
    [[nodiscard]] Ground near(vec2 place) const;
    /// On the very triangles that the game draws.
    [[nodiscard]] float heightAt(vec2 place) const;
    [[nodiscard]] vec3 above(vec2 place, float metres) const { return {place, heightAt(place) + metres}; }
    [[nodiscard]] float lowestWithin(vec2 place, float radius) const;

    /// A grid of `valueAt(ground)`.
    template <typename Function>
    [[nodiscard]] auto map(const Function& valueAt) const {
        return Grid<decltype(valueAt(Ground{}))>::ofPoints(points, [&](ivec2 point) { return valueAt(at(point)); });
    }

    /// Makes a building site: flat within `radius`, and eased into the old ground by twice that.
    void level(vec3 centre, float radius);
};

/// Metres from `place` to the line through `path`.
[[nodiscard]] float distanceToPath(const std::vector<vec2>& path, vec2 place);

/// `weights` holds one channel for each of the four `materials`, and need not add up to 1.
[[nodiscard]] formats::TerrainFile terrainOf(const Land& land, const std::vector<std::string>& materials,
                                             const Grid<vec4>& weights);

}  // namespace art
