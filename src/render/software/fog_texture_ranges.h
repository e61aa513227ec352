// Where a fog texture is wholly clear, and where it is wholly opaque.
#pragma once

#include <glm/glm.hpp>

#include "fog/fog_texture.h"

namespace render {

class FogTextureRanges {
public:
    enum class Coverage { Clear, Mixed, Opaque };

    explicit FogTextureRanges(const fog::FogTexture& texture);

    /// Classifies all the texels that filtering can reach from a rectangle of texture coordinates.
    [[nodiscard]] Coverage coverageOf(glm::vec2 low, glm::vec2 high) const;
    /// Only texels of this one colour count as opaque.
    [[nodiscard]] glm::u8vec4 opaqueColor() const { return opaqueColor_; }

private:
    /// Columns run from far to near, so a row starts with its opaque texels and ends with its clear ones.
    struct Row {
        int opaqueEnd = 0;
        int clearBegin = fog::textureSide;
    };

    std::array<Row, fog::textureSide> rows_{};
    glm::u8vec4 opaqueColor_{0};
};

}  // namespace render
