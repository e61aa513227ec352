// The classic way to shade a material: texture combiners and the colour sum, with no shader.
#pragma once

#include <array>

#include "render/draw/material.h"
#include "render/gl/gl.h"

namespace render {

/// Which of a vertex's coordinates a texture unit reads.
enum class Coordinates { Unused, Base, Second, Fog };

/// The texture units of one material, in order.
struct UnitPlan {
    enum class Step {
        Off,
        Tinted,           ///< Texture times the vertex's colour.
        TintedWithAlpha,  ///< The same, and their alphas too.
        Replace,
        Multiply,
        Gap,       ///< By how much the texture is brighter, times differenceGain.
        Detail,    ///< Half the detail's factor, faded toward a half by the vertex's colour.
        Detailed,  ///< Texture times twice that.
        FogDecal,
        Keep,  ///< Times the vertex's alpha, to leave room for the veil.
        KeepAfterDecal,
        // These three put a grey detail on after the fog in one pass, by carrying its factor in alpha.
        FoggedBase,  ///< The next unit's texture as a decal on this one's; in alpha, what Detail gives for the third's.
        TimesAlpha,  ///< Times twice that. Alpha becomes what this unit's texture leaves.
        Supply,      ///< Changes nothing; another unit reads its texture.
        // The same with no fog to put on.
        DetailInAlpha,
        BaseTimesAlpha,
        Base,  ///< Replaces alpha too.
    };

    struct Unit {
        Step step = Step::Off;
        GLuint texture = 0;
        Coordinates coordinates = Coordinates::Unused;
    };

    std::array<Unit, 4> units{};
};

/// `anyTexture` keeps a unit alive whose step reads none.
[[nodiscard]] UnitPlan planUnits(const Material& material, GLuint fogTexture, GLuint anyTexture);

/// Sets up the active unit's combiner.
void applyStep(UnitPlan::Step step);

}  // namespace render
