#include "render/software/fog_texture_ranges.h"

namespace render {

FogTextureRanges::FogTextureRanges(const fog::FogTexture& texture) {
    for (int y = 0; y < fog::textureSide; ++y) {
        if (opaqueColor_.a != 255) opaqueColor_ = texture.at(0, y);
        Row& row = rows_[y];
        while (opaqueColor_.a == 255 && row.opaqueEnd < fog::textureSide &&
               texture.at(row.opaqueEnd, y) == opaqueColor_)
            ++row.opaqueEnd;
        while (row.clearBegin > 0 && texture.at(row.clearBegin - 1, y).a == 0) --row.clearBegin;
    }
}

FogTextureRanges::Coverage FogTextureRanges::coverageOf(glm::vec2 low, glm::vec2 high) const {
    constexpr float lastTexel = fog::textureSide - 1;
    constexpr float filterReach = 0.51f;  // Half a texel, and a little for rounding.
    const glm::ivec2 first(glm::clamp(low * float{fog::textureSide} - filterReach, 0.0f, lastTexel));
    const glm::ivec2 last(glm::clamp(high * float{fog::textureSide} + filterReach, 0.0f, lastTexel));
    bool clear = true;
    bool opaque = true;
    for (int y = first.y; y <= last.y && (clear || opaque); ++y) {
        opaque = opaque && last.x < rows_[y].opaqueEnd;
        clear = clear && first.x >= rows_[y].clearBegin;
    }
    return clear ? Coverage::Clear : opaque ? Coverage::Opaque : Coverage::Mixed;
}

}  // namespace render
