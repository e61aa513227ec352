// Shading without shaders, as in 2001: each texture unit has a combiner that works on the result of the one before, and
// the colour sum then adds the secondary colour.
//
// In the equations below, T is the unit's own texel, P the previous unit's result and V the vertex colour; for the
// first unit, P is V. A channel that an equation leaves out is passed on from P. On opaque surfaces the last alpha is
// the fog's transmittance, which SSAO reads. A detail texture holds half of its factor, so that it can brighten too.
#pragma once

#include <array>
#include <optional>

#include "render/core/material.h"
#include "render/gl/objects.h"

namespace render {

enum class Combiner {
    Off,
    Modulate,           ///< rgb = T.rgb * P.rgb
    ModulateWithAlpha,  ///< rgba = T.rgba * P.rgba
    Replace,            ///< rgb = T.rgb
    ReplaceWithAlpha,   ///< rgba = T.rgba
    Subtract,           ///< rgb = (T.rgb - P.rgb) * differenceGain

    // Terrain with its detail under the fog.
    FadeDetail,          ///< rgb = mix(0.5, T.rgb, V.rgb)
    Modulate2x,          ///< rgb = 2 * T.rgb * P.rgb
    FogDecal,            ///< rgb = mix(P.rgb, T.rgb, T.a); a = 1 - T.a
    Attenuate,           ///< rgb = P.rgb * V.a
    AttenuateWithAlpha,  ///< rgba = P.rgba * V.a

    // Terrain with a grey detail over the fog. Three units do it in one pass by carrying the detail's factor in alpha.
    // T1 is the fog texture and T2 the detail.
    FogDecalAndFadeDetail,  ///< rgb = mix(T.rgb, T1.rgb, T1.a); a = mix(0.5, T2.a, V.a)
    ApplyDetailOverFog,     ///< rgb = 2 * P.rgb * P.a; a = 1 - T.a
    PassThrough,            ///< Changes nothing. It enables the unit, so that another can read its texture.

    // The same terrain where the fog texture is clear, and so is left out.
    FadeDetailInAlpha,  ///< a = mix(0.5, T.a, V.a)
    ApplyDetail,        ///< rgb = 2 * T.rgb * P.a; a = T.a
};

/// Which of a vertex's texture coordinates a unit reads.
enum class TexCoords { Unused, Base, Second, Fog };

struct TextureUnit {
    Combiner combiner = Combiner::Off;
    GLuint texture = 0;
    TexCoords coords = TexCoords::Unused;
};

using TextureUnits = std::array<TextureUnit, 4>;

/// The units that shade a material. GL skips a unit that has no texture, so a combiner that reads none gets
/// `anyTexture`.
[[nodiscard]] TextureUnits unitsFor(const Material& material, GLuint fogTexture, GLuint anyTexture);

/// The texture environment of one unit. It remembers the parameters that it has set, and sends only those that change.
class TextureEnvironment {
public:
    /// Sets up the active texture unit, but does not enable it. `combiner` must not be Off.
    void apply(Combiner combiner);

private:
    struct Input {
        GLint source = 0;
        GLint operand = GL_SRC_COLOR;  ///< For the alpha channel, this default stands for GL_SRC_ALPHA.
    };
    /// How the colour or the alpha is combined. As a parameter that GL has, 0 stands for unknown.
    struct Function {
        GLint function = GL_REPLACE;
        std::array<Input, 3> inputs{{{GL_PREVIOUS}}};
    };
    struct Equation {
        Function color{};
        Function alpha{};
        float colorScale = 1.0f;
    };

    [[nodiscard]] static Equation equationOf(Combiner combiner);

    std::optional<Equation> sent_;
};

}  // namespace render
