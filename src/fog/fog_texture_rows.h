// Private to the texture builders: what they share about rows and texels.
#pragma once

#include <algorithm>
#include <cmath>

#include "fog/fog_texture.h"

namespace fog::rows {

using Row = std::span<uint32_t, textureSide>;

inline Row rowOf(FogTexture& texture, int row) { return Row(&texture.texels[row * textureSide], textureSide); }

/// Each channel wraps modulo 256.
inline uint32_t pack(int32_t red, int32_t green, int32_t blue, int32_t alpha) {
    const auto byte = [](int32_t channel) { return static_cast<uint32_t>(channel) & 255U; };
    return byte(red) | byte(green) << 8U | byte(blue) << 16U | byte(alpha) << 24U;
}

/// Rounded, with no alpha.
inline uint32_t pack(glm::vec3 color) {
    const glm::ivec3 bytes(color * 255.0f + 0.5f);
    return pack(bytes.x, bytes.y, bytes.z, 0);
}

/// The volumes that the rays of one row meet, nearest first. Along a row, their fog is proportional to distance.
struct Crossings {
    std::array<float, 2 * maxVolumes> fogPerMetre{};
    std::array<size_t, 2 * maxVolumes> volume{};
    size_t count = 0;
};

inline Crossings crossingsOf(const TribesFog& fog, float z) {
    const float rise = z - fog.viewpoint().apparentHeight();
    const float height = std::max(std::abs(rise), TribesFog::leastRise);
    Crossings crossings;
    for (const Band& band : fog.bands(rise)) {
        if (height < band.gate) break;
        crossings.fogPerMetre[crossings.count] = band.fogPerMetre(height);
        crossings.volume[crossings.count++] = band.volume;
    }
    return crossings;
}

void buildPlainWithQuirks(const TribesFog& fog, const FogTextureAxes& axes, FogTexture& texture);
void buildSpecialWithQuirks(const TribesFog& fog, const FogTextureAxes& axes, FogTexture& texture);

}  // namespace fog::rows
