// How a run of triangles is shaded.
#pragma once

#include <cstdint>
#include <tuple>

namespace render {

enum class Blend : uint8_t { Solid, Alpha, Additive, Subtractive, TimesTwice };

/// What fog does to a surface.
enum class FogRole : uint8_t {
    None,
    Mix,        ///< Its colour goes toward the fog's.
    Fade,       ///< It goes toward nothing, as added light must.
    Cover,      ///< Fog is laid over it and over what shows through it.
    CellsOnly,  ///< Cover, by the fog cells alone.
};

/// How the fog gets there. Fogger chooses.
enum class FogPath : uint8_t {
    None,
    Veil,
    Texture,
    ClearTexture,  ///< The same picture, for ground that meets only clear texels.
    TextureAndVeil,
    PerPixel,
};

struct Material {
    unsigned base = 0;    ///< GL texture; 0 is white.
    unsigned second = 0;  ///< The lightmap; on the ground, the detail texture.
    Blend blend = Blend::Solid;
    FogRole role = FogRole::Mix;
    FogPath path = FogPath::None;
    bool ground = false;      ///< A vertex's red, green and blue are the strength of the detail, not a colour.
    bool detailLast = false;  ///< The detail multiplies the fog too. Unless per pixel, alpha is then its strength.
    bool twoSided = false;
    bool writesDepth = true;
    bool opaqueBase = false;  ///< The alpha of `base` is not used.
    bool blank = false;       ///< It is all of the colour that the picture is cleared to.
    bool mirrored = false;    ///< `uv` is a point of the water, and `base` the mirror's picture.

    [[nodiscard]] bool usesTextureAlpha() const { return base != 0 && blend != Blend::Solid && !opaqueBase; }
    [[nodiscard]] auto sortKey() const {
        return std::tuple(base, second, blend, role, path, ground, detailLast, twoSided, writesDepth, opaqueBase, blank,
                          mirrored);
    }
    bool operator==(const Material&) const = default;
};

/// A see-through material, which leaves the depth buffer alone.
[[nodiscard]] inline Material blended(Blend blend, FogRole role, unsigned texture = 0) {
    return {.base = texture, .blend = blend, .role = role, .twoSided = true, .writesDepth = false};
}

}  // namespace render
