// Where a fog texture is wholly clear, and where wholly opaque. Ground that meets only such texels needs one fetch
// less.
#pragma once

#include <glm/glm.hpp>

#include "fog/fog_texture.h"

namespace render {

class FogExtremes {
public:
    enum class Kind { Clear, Mixed, Opaque };

    explicit FogExtremes(const fog::FogTexture& texture);

    /// Of all the texels that filtering can reach from a rectangle of coordinates.
    [[nodiscard]] Kind kindOf(glm::vec2 low, glm::vec2 high) const;
    /// Only texels of this one colour count as opaque.
    [[nodiscard]] glm::u8vec4 opaqueColor() const { return opaqueColor_; }

private:
    /// For each row: its texels are opaque before the first column, and clear from the second on.
    std::array<glm::ivec2, fog::textureSide> ends_{};
    glm::u8vec4 opaqueColor_{0};
};

}  // namespace render
