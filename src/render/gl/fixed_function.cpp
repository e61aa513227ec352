#include "render/gl/fixed_function.h"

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

/// The alpha so far, times the texture's under `operand` if there is one.
void combineAlpha(GLint operand) {
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, operand == GL_NONE ? GL_REPLACE : GL_MODULATE);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_ALPHA, GL_PREVIOUS);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_ALPHA, GL_TEXTURE);
    if (operand != GL_NONE) glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND1_ALPHA, operand);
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
    add(Step::Detail, material.second, Coordinates::Second);
    add(material.second != 0 ? Step::Detailed : Step::Replace, material.base, Coordinates::Base);
    if (material.path == FogPath::Texture || material.path == FogPath::TextureAndVeil) {
        add(Step::FogDecal, fogTexture, Coordinates::Fog);
    }
    if (material.path == FogPath::Veil || material.path == FogPath::TextureAndVeil) {
        add(Step::Keep, anyTexture, Coordinates::Unused);
    }
    return plan;
}

void applyStep(Step step) {
    gl::setEnabled(GL_TEXTURE_2D, step != Step::Off);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, step == Step::Off ? GL_MODULATE : GL_COMBINE);
    combineAlpha(step == Step::TintedWithAlpha ? GL_SRC_ALPHA
                 : step == Step::FogDecal      ? GL_ONE_MINUS_SRC_ALPHA
                                               : GL_NONE);
    constexpr std::array half{0.5f, 0.5f, 0.5f, 0.5f};
    switch (step) {
        case Step::Off: break;
        case Step::Tinted:
        case Step::TintedWithAlpha:
        case Step::Multiply: combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}); break;
        case Step::Replace: combineColor(GL_REPLACE, {{GL_TEXTURE}}); break;
        case Step::Detail:
            glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, half.data());
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}});
            break;
        case Step::Detailed: combineColor(GL_MODULATE, {{GL_TEXTURE}, {GL_PREVIOUS}}, 2.0f); break;
        // GL_DECAL, spelt out so that alpha can record what the fog leaves.
        case Step::FogDecal:
            combineColor(GL_INTERPOLATE, {{GL_TEXTURE}, {GL_PREVIOUS}, {GL_TEXTURE, GL_SRC_ALPHA}});
            break;
        case Step::Keep: combineColor(GL_MODULATE, {{GL_PREVIOUS}, {GL_PRIMARY_COLOR, GL_SRC_ALPHA}}); break;
    }
}

}  // namespace render
