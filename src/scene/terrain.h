// The endless terrain. Grid point (i, j) lies at ((i - 128) q, (j - 128) q) for all integers; 0 to 255 is the home
// block.
#pragma once

#include <glm/glm.hpp>
#include <vector>

#include "fog/sky.h"
#include "formats/ter.h"
#include "scene/textures.h"

namespace scene {

struct TerrainMaterial {
    TextureId texture = noTexture;
    std::vector<uint8_t> weights;  ///< One for each grid point.
};

struct Terrain {
    static constexpr int side = formats::terrainSide;
    static constexpr int lightSide = 2 * side;
    static constexpr int maxLightLevel = 31;  ///< The engine keeps 5 bits of each channel of the light.

    float squareSize = 8.0f;     ///< q, in metres.
    std::vector<float> heights;  ///< One for each grid point.
    std::vector<TerrainMaterial> materials{};
    TextureId detail = noTexture;
    std::vector<bool> holes{};  ///< One for each square of the home block, or none.
    bool repeats = true;
    formats::Image light{};  ///< Texel (m, n) belongs to grid position (m / 2, n / 2).

    [[nodiscard]] static size_t indexOf(int i, int j) { return (j & (side - 1)) * side + (i & (side - 1)); }
    [[nodiscard]] static size_t lightIndexOf(glm::ivec2 texel) {
        return (texel.y & (lightSide - 1)) * lightSide + (texel.x & (lightSide - 1));
    }
    [[nodiscard]] glm::vec2 placeOfLight(glm::ivec2 texel) const { return toWorld(glm::vec2(texel) / 2.0f); }
    [[nodiscard]] float height(int i, int j) const { return heights[indexOf(i, j)]; }
    [[nodiscard]] glm::vec2 toGrid(glm::vec2 world) const { return world / squareSize + side / 2.0f; }
    [[nodiscard]] glm::vec2 toWorld(glm::vec2 grid) const { return (grid - side / 2.0f) * squareSize; }

    /// The texel of the light that covers the place, unfiltered.
    [[nodiscard]] formats::Pixel lightAt(glm::vec2 world) const {
        return light.pixels[lightIndexOf(glm::floor(toGrid(world) * 2.0f))];
    }

    /// On the triangles that the game draws, holes or not.
    [[nodiscard]] float heightAt(glm::vec2 world) const;
    [[nodiscard]] glm::vec3 normal(int i, int j) const;
    [[nodiscard]] glm::vec3 normalAt(glm::vec2 world) const;
    /// False in a hole, and outside the home block of a terrain that does not repeat.
    [[nodiscard]] bool hasSquare(int i, int j) const;
    [[nodiscard]] bool isSolidAt(glm::vec2 world) const;
    [[nodiscard]] fog::HeightRange range() const;
};

/// From the runs of a TerrainBlock's `emptySquares`.
[[nodiscard]] std::vector<bool> holesFrom(std::span<const int> runs);

}  // namespace scene
