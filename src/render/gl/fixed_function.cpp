#include "render/gl/fixed_function.h"

#include "render/frame.h"

namespace render {
namespace {

using Step = UnitPlan::Step;

struct Input {
    GLint source;
    GLint operand = GL_SRC_COLOR;
};

void combineColor(GLint function, std::initializer_list<Input> inputs, float scale = 1.0f) {
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, function);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, scale);
    GLenum slot = 0;
    for (const Input& input : inputs) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB + slot, input.source);
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + slot++, input.operand);
    }
}

// Alpha records what the fog leaves of a solid surface.
void combineAlpha(GLint function, std::initializer_list<Input> inputs) {
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, function);
    GLenum slot = 0;
    for (const Input& input : inputs) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_ALPHA + slot, input.source);
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + slot++,
                  input.operand == GL_SRC_COLOR ? GL_SRC_ALPHA : input.operand);
    }
}

}  // namespace

UnitPlan planUnits(const Material& material, GLuint fogTexture, GLuint anyTexture) {
    UnitPlan plan;
    size_t next = 0;
    const auto add = [&](Step step, GLuint texture, Coordinates coordinates) {
        if (texture != 0) plan.units[next++] = {step, texture, coordinates};
    };
    if (!material.ground) {
        add(material.usesTextureAlpha() ? Step::TintedWithAlpha : Step::Tinted, material.base, Coordinates::Base);
        add(Step::Multiply, material.second, Coordinates::Second);
        return plan;
    }
    if (material.path == FogPath::ClearTexture) {
        add(Step::DetailInAlpha, material.second, Coordinates::Second);
        add(material.second != 0 ? Step::BaseTimesAlpha : Step::Base, material.base, Coordinates::Base);
        return plan;
    }
    if (material.detailLast) {
        add(Step::FoggedBase, material.base, Coordinates::Base);
        add(Step::TimesAlpha, fogTexture, Coordinates::Fog);
        add(Step::Supply, material.second, Coordinates::Second);
        return plan;
    }
    add(Step::Detail, material.second, Coordinates::Second);
    add(material.second != 0 ? Step::Detailed : Step::Replace, material.base, Coordinates::Base);
    if (material.path == FogPath::Texture || material.path == FogPath::TextureAndVeil) {
        add(Step::FogDecal, fogTexture, Coordinates::Fog);
    }
    if (material.path == FogPath::Veil) add(Step::Keep, anyTexture, Coordinates::Unused);
    if (material.path == FogPath::TextureAndVeil) add(Step::KeepAfterDecal, anyTexture, Coordinates::Unused);
    return plan;
}

void applyStep(Step step) {
    gl::setEnabled(GL_TEXTURE_2D, step != Step::Off);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, step == Step::Off ? GL_MODULATE : GL_COMBINE);
    constexpr std::array half{0.5f, 0.5f, 0.5f, 0.5f};
    if (step == Step::Detail || step == Step::FoggedBase || step == Step::DetailInAlpha)
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, half.data());
    combineAlpha(GL_REPLACE, {{GL_PREVIOUS}});
    switch (step) {
        case Step::Off: break;
        case Step::TintedWithAlpha: combineAlpha(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}); [[fallthrough]];
        case Step::Tinted:
        case Step::Multiply: combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}); break;
        case Step::BaseTimesAlpha:
            combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS, GL_SRC_ALPHA}}, 2.0f);
            combineAlpha(GL_REPLACE, {{GL_TEXTURE}});
            break;
        case Step::Base: combineAlpha(GL_REPLACE, {{GL_TEXTURE}}); [[fallthrough]];
        case Step::Replace: combineColor(GL_REPLACE, {{GL_TEXTURE}}); break;
        case Step::Gap: combineColor(GL_SUBTRACT, {{GL_TEXTURE}, {GL_PREVIOUS}}, differenceGain); break;
        case Step::Detail: combineColor(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}}); break;
        case Step::Detailed: combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}, 2.0f); break;
        case Step::FogDecal:
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_PREVIOUS}, {GL_TEXTURE, GL_SRC_ALPHA}});
            combineAlpha(GL_REPLACE, {{GL_TEXTURE, GL_ONE_MINUS_SRC_ALPHA}});
            break;
        case Step::KeepAfterDecal: combineAlpha(GL_MODULATE, {{GL_PREVIOUS}, {GL_PRIMARY_COLOR}}); [[fallthrough]];
        case Step::Keep: combineColor(GL_MODULATE, {{GL_PREVIOUS}, {GL_PRIMARY_COLOR, GL_SRC_ALPHA}}); break;
        case Step::FoggedBase:
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE1}, {GL_TEXTURE}, {GL_TEXTURE1, GL_SRC_ALPHA}});
            combineAlpha(GL_INTERPOLATE, {{GL_TEXTURE2}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}});
            break;
        case Step::TimesAlpha:
            combineColor(GL_MODULATE, {{GL_PREVIOUS}, {GL_PREVIOUS, GL_SRC_ALPHA}}, 2.0f);
            combineAlpha(GL_REPLACE, {{GL_TEXTURE, GL_ONE_MINUS_SRC_ALPHA}});
            break;
        case Step::DetailInAlpha:
            combineAlpha(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}});
            [[fallthrough]];
        case Step::Supply: combineColor(GL_REPLACE, {{GL_PREVIOUS}}); break;
    }
}

}  // namespace render
