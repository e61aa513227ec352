#include "render/ground/fog_extremes.h"

namespace render {

FogExtremes::FogExtremes(const fog::FogTexture& texture) {
    for (int row = 0; row < fog::textureSide; ++row) {
        if (opaqueColor_.a != 255) opaqueColor_ = texture.at(0, row);
        glm::ivec2& ends = ends_[row] = {0, fog::textureSide};
        while (opaqueColor_.a == 255 && ends.x < fog::textureSide && texture.at(ends.x, row) == opaqueColor_) ++ends.x;
        while (ends.y > 0 && texture.at(ends.y - 1, row).a == 0) --ends.y;
    }
}

FogExtremes::Kind FogExtremes::kindOf(glm::vec2 low, glm::vec2 high) const {
    constexpr float last = fog::textureSide - 1;
    constexpr float rounding = 0.01f;
    const glm::ivec2 from(glm::clamp(low * float{fog::textureSide} - (0.5f + rounding), 0.0f, last));
    const glm::ivec2 to(glm::clamp(high * float{fog::textureSide} + (0.5f + rounding), 0.0f, last));
    bool clear = true;
    bool opaque = true;
    for (int row = from.y; row <= to.y && (clear || opaque); ++row) {
        opaque = opaque && to.x < ends_[row].x;
        clear = clear && from.x >= ends_[row].y;
    }
    return clear ? Kind::Clear : opaque ? Kind::Opaque : Kind::Mixed;
}

}  // namespace render
