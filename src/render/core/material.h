// How a batch of triangles is shaded.
#pragma once

#include <cstdint>
#include <tuple>

namespace render {

enum class Blend : uint8_t {
    Opaque,
    Alpha,
    Additive,
    Subtractive,
    Modulate2x,  ///< Multiplies the framebuffer by twice the colour, so that a half changes nothing.
};

/// What fog does to a surface. The pass chooses this.
enum class FogRole : uint8_t {
    None,
    Mix,        ///< Its colour goes toward the fog's colour.
    Fade,       ///< Its alpha goes toward 0, as added light must.
    Cover,      ///< Fog is laid over it, and over whatever shows through it.
    CellsOnly,  ///< Like Cover, with the fog of the cells alone.
};

/// How the fog reaches the pixels. VertexFog chooses this.
enum class FogPath : uint8_t {
    None,
    SecondaryColor,            ///< By Vertex::fogColor.
    Texture,                   ///< By the fog texture, as a decal.
    ClearTexture,              ///< The picture of Texture without its fetch, where all the texels in reach are clear.
    TextureAndSecondaryColor,  ///< By the fog texture, with fog cells over it.
    PerPixel,                  ///< By a shader.
};

struct Material {
    static constexpr float faintAlpha = 0.1f;

    unsigned base = 0;    ///< A GL texture name; 0 stands for white.
    unsigned second = 0;  ///< The lightmap, the terrain's detail texture, or a mask.
    Blend blend = Blend::Opaque;
    FogRole role = FogRole::Mix;
    FogPath path = FogPath::None;
    /// The terrain's light is baked into `base`, so its vertex colour holds the strength of the detail texture instead.
    bool isTerrain = false;
    bool detailAfterFog = false;  ///< The detail multiplies the fog too. Combiners then read its strength from alpha.
    bool twoSided = false;
    bool writesDepth = true;
    bool ignoresTextureAlpha = false;
    bool secondIsMask = false;      ///< The alpha of `second` multiplies that of the surface.
    bool dropsFaintPixels = false;  ///< An alpha test discards those at or below `faintAlpha`.
    bool isClearColor = false;      ///< Fog has left it nothing but the colour that the framebuffer was cleared to.
    bool isReflection = false;      ///< `base` is the mirrored view's picture, and `uv` is a point of the water.

    [[nodiscard]] bool usesTextureAlpha() const { return base != 0 && blend != Blend::Opaque && !ignoresTextureAlpha; }
    [[nodiscard]] bool usesSecondaryColor() const {
        return path == FogPath::SecondaryColor || path == FogPath::TextureAndSecondaryColor;
    }
    [[nodiscard]] auto sortKey() const {
        return std::tuple(base, second, blend, role, path, isTerrain, detailAfterFog, twoSided, writesDepth,
                          ignoresTextureAlpha, secondIsMask, dropsFaintPixels, isClearColor, isReflection);
    }
    bool operator==(const Material&) const = default;
};

/// A two-sided, see-through material, which leaves the depth buffer alone.
[[nodiscard]] inline Material blendedMaterial(Blend blend, FogRole role, unsigned texture = 0) {
    return {.base = texture, .blend = blend, .role = role, .twoSided = true, .writesDepth = false};
}

}  // namespace render
