#include "render/shading/combiners.h"

#include "render/core/settings.h"
#include "render/gl/state.h"

namespace render {
namespace {

struct CombinerInput {
    GLint source;
    GLint operand = GL_SRC_COLOR;  ///< For an alpha combiner, this default stands for GL_SRC_ALPHA.
};

void combineColor(GLint function, std::initializer_list<CombinerInput> inputs, float scale = 1.0f) {
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, function);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, scale);
    GLenum slot = 0;
    for (const CombinerInput& input : inputs) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB + slot, input.source);
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + slot++, input.operand);
    }
}

void combineAlpha(GLint function, std::initializer_list<CombinerInput> inputs) {
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, function);
    GLenum slot = 0;
    for (const CombinerInput& input : inputs) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_ALPHA + slot, input.source);
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + slot++,
                  input.operand == GL_SRC_COLOR ? GL_SRC_ALPHA : input.operand);
    }
}

void setConstantToHalf() {
    constexpr std::array half{0.5f, 0.5f, 0.5f, 0.5f};
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, half.data());
}

}  // namespace

TextureUnits unitsFor(const Material& material, GLuint fogTexture, GLuint anyTexture) {
    TextureUnits units{};
    size_t next = 0;
    const auto add = [&](Combiner combiner, GLuint texture, TexCoords coords) {
        if (texture != 0) units[next++] = {combiner, texture, coords};
    };
    const bool hasDetail = material.second != 0;
    if (!material.isTerrain) {
        add(material.usesTextureAlpha() ? Combiner::ModulateWithAlpha : Combiner::Modulate, material.base,
            TexCoords::Base);
        add(material.secondIsMask ? Combiner::ModulateWithAlpha : Combiner::Modulate, material.second,
            TexCoords::Second);
    } else if (material.path == FogPath::ClearTexture) {
        add(Combiner::FadeDetailInAlpha, material.second, TexCoords::Second);
        add(hasDetail ? Combiner::ApplyDetail : Combiner::ReplaceWithAlpha, material.base, TexCoords::Base);
    } else if (material.detailAfterFog) {
        add(Combiner::FogDecalAndFadeDetail, material.base, TexCoords::Base);
        add(Combiner::ApplyDetailOverFog, fogTexture, TexCoords::Fog);
        add(Combiner::PassThrough, material.second, TexCoords::Second);
    } else {
        add(Combiner::FadeDetail, material.second, TexCoords::Second);
        add(hasDetail ? Combiner::Modulate2x : Combiner::Replace, material.base, TexCoords::Base);
        if (material.path == FogPath::Texture || material.path == FogPath::TextureAndSecondaryColor)
            add(Combiner::FogDecal, fogTexture, TexCoords::Fog);
        // Other surfaces have the transmittance in their vertex colour already. The terrain's is not a colour.
        if (material.path == FogPath::SecondaryColor) add(Combiner::Attenuate, anyTexture, TexCoords::Unused);
        if (material.path == FogPath::TextureAndSecondaryColor)
            add(Combiner::AttenuateWithAlpha, anyTexture, TexCoords::Unused);
    }
    return units;
}

void applyCombiner(Combiner combiner) {
    gl::setEnabled(GL_TEXTURE_2D, combiner != Combiner::Off);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, combiner == Combiner::Off ? GL_MODULATE : GL_COMBINE);
    combineAlpha(GL_REPLACE, {{GL_PREVIOUS}});
    switch (combiner) {
        case Combiner::Off: break;
        case Combiner::ModulateWithAlpha: combineAlpha(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}); [[fallthrough]];
        case Combiner::Modulate: combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}); break;
        case Combiner::ReplaceWithAlpha: combineAlpha(GL_REPLACE, {{GL_TEXTURE}}); [[fallthrough]];
        case Combiner::Replace: combineColor(GL_REPLACE, {{GL_TEXTURE}}); break;
        case Combiner::Subtract: combineColor(GL_SUBTRACT, {{GL_TEXTURE}, {GL_PREVIOUS}}, differenceGain); break;
        case Combiner::FadeDetail:
            setConstantToHalf();
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}});
            break;
        case Combiner::Modulate2x: combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}, 2.0f); break;
        case Combiner::FogDecal:
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_PREVIOUS}, {GL_TEXTURE, GL_SRC_ALPHA}});
            combineAlpha(GL_REPLACE, {{GL_TEXTURE, GL_ONE_MINUS_SRC_ALPHA}});
            break;
        case Combiner::AttenuateWithAlpha:
            combineAlpha(GL_MODULATE, {{GL_PREVIOUS}, {GL_PRIMARY_COLOR}});
            [[fallthrough]];
        case Combiner::Attenuate: combineColor(GL_MODULATE, {{GL_PREVIOUS}, {GL_PRIMARY_COLOR, GL_SRC_ALPHA}}); break;
        case Combiner::FogDecalAndFadeDetail:
            setConstantToHalf();
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE1}, {GL_TEXTURE}, {GL_TEXTURE1, GL_SRC_ALPHA}});
            combineAlpha(GL_INTERPOLATE, {{GL_TEXTURE2}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}});
            break;
        case Combiner::ApplyDetailOverFog:
            combineColor(GL_MODULATE, {{GL_PREVIOUS}, {GL_PREVIOUS, GL_SRC_ALPHA}}, 2.0f);
            combineAlpha(GL_REPLACE, {{GL_TEXTURE, GL_ONE_MINUS_SRC_ALPHA}});
            break;
        case Combiner::FadeDetailInAlpha:
            setConstantToHalf();
            combineAlpha(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}});
            [[fallthrough]];
        case Combiner::PassThrough: combineColor(GL_REPLACE, {{GL_PREVIOUS}}); break;
        case Combiner::ApplyDetail:
            combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS, GL_SRC_ALPHA}}, 2.0f);
            combineAlpha(GL_REPLACE, {{GL_TEXTURE}});
            break;
    }
}

}  // namespace render
