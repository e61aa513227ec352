// The inner loops here are branch-free and of fixed length, so that any compiler turns them into vector code.
#include "fog/fog_texture.h"

#include <glm/common.hpp>

#include "fog/fog_texture_rows.h"

// Where the toolchain can, it also builds each texture with wider vectors, and picks by the processor at start-up.
// ThreadSanitizer crashes on that choice, which is made before it has started.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define FOG_WIDEST_VECTORS [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define FOG_WIDEST_VECTORS
#endif

namespace fog {
namespace {

using Line = std::array<float, textureSide>;

// std::min and std::max return references, which keeps some compilers from vectorising.
float lesser(float a, float b) { return a < b ? a : b; }
float greater(float a, float b) { return a > b ? a : b; }

/// What all rows share. Amounts are on a scale of 0 to 255.
struct Columns {
    Line distance;
    Line haze;

    Columns(const TribesFog& fog, const FogTextureAxes& axes) {
        for (int i = 0; i < textureSide; ++i) {
            distance[i] = axes.columnDistance(i) * 255.0f;
            haze[i] = fog.getHaze(axes.columnDistance(i)) * 255.0f;
        }
    }
};

/// The band walk of all rows at once.
Line fogPerMetreByRow(const TribesFog& fog, const FogTextureAxes& axes) {
    Line perMetre{};
    const float eye = fog.viewpoint().apparentHeight();
    for (const float direction : {1.0f, -1.0f}) {
        for (const Band band : fog.bands(direction)) {
            for (int j = 0; j < textureSide; ++j) {
                const float rise = axes.rowHeight(j) - eye;
                const float height = greater(std::abs(rise), TribesFog::leastRise);
                const float side = rise < 0.0f ? -1.0f : 1.0f;
                const float fogHere = band.fogPerMetre(height);
                perMetre[j] += side == direction ? fogHere : 0.0f;
            }
        }
    }
    return perMetre;
}

void writePlainRow(const Columns& columns, float fogPerMetre, uint32_t color, rows::Row row) {
    for (int i = 0; i < textureSide; ++i) {
        const float alpha = greater(lesser(columns.haze[i] + columns.distance[i] * fogPerMetre, 255.0f), 0.0f);
        row[i] = color | static_cast<uint32_t>(static_cast<int32_t>(alpha)) << 24U;
    }
}

/// Colours are summed as differences from `fogColor`, so the haze, which has that colour, only adds to the weight.
template <size_t Count>
void writeSpecialRow(const Columns& columns, const rows::Crossings& crossings, glm::vec3 fogColor,
                     const std::array<glm::vec3, maxVolumes>& differences, rows::Row row) {
    std::array<float, Count> perMetre{};
    std::array<glm::vec3, Count> difference{};
    for (size_t k = 0; k < Count; ++k) {
        perMetre[k] = greater(crossings.fogPerMetre[k], 0.0f);
        difference[k] = differences[crossings.volume[k]];
    }
    for (int i = 0; i < textureSide; ++i) {
        float sum = lesser(columns.distance[i] * perMetre[0], 255.0f);
        float red = sum * difference[0].x;
        float green = sum * difference[0].y;
        float blue = sum * difference[0].z;
        for (size_t k = 1; k < Count; ++k) {
            const float weight = lesser(columns.distance[i] * perMetre[k], 255.0f - sum);
            red += weight * difference[k].x;
            green += weight * difference[k].y;
            blue += weight * difference[k].z;
            sum += weight;
        }
        sum = lesser(sum + columns.haze[i], 255.0f);
        const float scale = 1.0f / (sum + 1e-20f);
        const auto byte = [](float channel) { return static_cast<uint32_t>(static_cast<int32_t>(channel)); };
        row[i] = byte(fogColor.x + red * scale) | byte(fogColor.y + green * scale) << 8U |
                 byte(fogColor.z + blue * scale) << 16U | byte(sum) << 24U;
    }
}

FOG_WIDEST_VECTORS void buildPlain(const TribesFog& fog, const FogTextureAxes& axes, FogTexture& texture) {
    const Columns columns(fog, axes);
    const Line perMetre = fogPerMetreByRow(fog, axes);
    const uint32_t color = rows::pack(fog.groundColor());
    for (int j = 0; j < textureSide; ++j) writePlainRow(columns, perMetre[j], color, rows::rowOf(texture, j));
}

FOG_WIDEST_VECTORS void buildSpecial(const TribesFog& fog, const FogTextureAxes& axes, FogTexture& texture) {
    const Columns columns(fog, axes);
    std::array<glm::vec3, maxVolumes> differences{};
    for (size_t k = 0; k < maxVolumes; ++k) {
        differences[k] = (fog.sky().volumes[k].unitColor() - fog.sky().fogColor) * 255.0f;
    }
    const glm::vec3 rounded = fog.sky().fogColor * 255.0f + 0.5f;
    for (int j = 0; j < textureSide; ++j) {
        const rows::Crossings crossings = rows::crossingsOf(fog, axes.rowHeight(j));
        const rows::Row row = rows::rowOf(texture, j);
        switch (crossings.count) {
            case 0: writePlainRow(columns, 0.0f, rows::pack(fog.sky().fogColor), row); break;
            case 1: writeSpecialRow<1>(columns, crossings, rounded, differences, row); break;
            case 2: writeSpecialRow<2>(columns, crossings, rounded, differences, row); break;
            case 3: writeSpecialRow<3>(columns, crossings, rounded, differences, row); break;
            default: writeSpecialRow<2 * maxVolumes>(columns, crossings, rounded, differences, row);
        }
    }
}

}  // namespace

glm::vec4 FogTexture::filtered(glm::vec2 coordinates) const {
    const glm::vec2 place = glm::clamp(coordinates * float{textureSide} - 0.5f, 0.0f, textureSide - 1.0f);
    const glm::ivec2 low(place);
    const glm::ivec2 high = glm::min(low + 1, textureSide - 1);
    const glm::vec2 share = place - glm::vec2(low);
    const auto inRow = [&](int row) {
        return glm::mix(glm::vec4(at(low.x, row)), glm::vec4(at(high.x, row)), share.x);
    };
    return glm::mix(inRow(low.y), inRow(high.y), share.y) / 255.0f;
}

FogTextureAxes::FogTextureAxes(const TribesFog& fog, HeightRange terrain)
    : farthest_(std::max(fog.visibleDistance(), 1e-3f)), low_(terrain.low), span_(terrain.high - terrain.low) {
    // Level terrain still needs rows of some height.
    if (span_ < 1.0f / 32.0f) {
        low_ -= 0.5f;
        span_ = 1.0f;
    }
}

void buildFogTexture(const TribesFog& fog, HeightRange terrain, FogTexture& texture) {
    (fog.options().engineQuirks ? rows::buildPlainWithQuirks : buildPlain)(fog, {fog, terrain}, texture);
}

void buildFogTextureSpecial(const TribesFog& fog, HeightRange terrain, FogTexture& texture) {
    (fog.options().engineQuirks ? rows::buildSpecialWithQuirks : buildSpecial)(fog, {fog, terrain}, texture);
}

void updateFogTexture(const TribesFog& fog, HeightRange terrain, FogTexture& texture) {
    (fog.options().specialFog ? buildFogTextureSpecial : buildFogTexture)(fog, terrain, texture);
}

}  // namespace fog
