// The 64 x 64 table of fog by distance and height that the engine rebuilds each frame and lays over the terrain.
// Upload it with linear filtering, clamped to its edge, and give each vertex its getFogCoordPair.
#pragma once

#include <array>
#include <cstdint>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include "fog/tribes_fog.h"

namespace fog {

inline constexpr int textureSide = 64;

/// Far is on the left and near on the right; row 0 is the lowest.
struct FogTexture {
    /// Red in the low byte and alpha in the high one: GL_RGBA with GL_UNSIGNED_INT_8_8_8_8_REV.
    std::array<uint32_t, size_t{textureSide} * textureSide> texels{};

    [[nodiscard]] glm::u8vec4 at(int column, int row) const {
        const uint32_t texel = texels[row * textureSide + column];
        return {texel & 255U, texel >> 8U & 255U, texel >> 16U & 255U, texel >> 24U};
    }
    /// What the GPU makes of a getFogCoordPair: linear filtering, clamped to the edge. Channels from 0 to 1.
    [[nodiscard]] glm::vec4 filtered(glm::vec2 coordinates) const;
};

/// Which distance and height each place in the texture stands for.
class FogTextureAxes {
public:
    FogTextureAxes(const TribesFog& fog, HeightRange terrain);

    [[nodiscard]] glm::vec2 getFogCoordPair(float distance, float z) const {
        return {(farthest_ - distance) / farthest_, (z - low_) / span_};
    }
    [[nodiscard]] float columnDistance(int column) const { return farthest_ * (1.0f - centre(column)); }
    [[nodiscard]] float rowHeight(int row) const { return low_ + span_ * centre(row); }
    [[nodiscard]] glm::vec2 texelMetres() const { return glm::vec2(farthest_, span_) / float{textureSide}; }

private:
    static float centre(int texel) { return (static_cast<float>(texel) + 0.5f) / textureSide; }

    float farthest_;
    float low_;
    float span_;
};

/// The plain texture: `fogColor` throughout, and the amount in alpha.
void buildFogTexture(const TribesFog& fog, HeightRange terrain, FogTexture& texture);

/// The texture with each volume in its own colour. Under Options::engineQuirks, rows that meet three volumes keep what
/// `texture` held before.
void buildFogTextureSpecial(const TribesFog& fog, HeightRange terrain, FogTexture& texture);

/// Whichever of the two the fog's options ask for.
void updateFogTexture(const TribesFog& fog, HeightRange terrain, FogTexture& texture);

}  // namespace fog
