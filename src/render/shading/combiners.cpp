#include "render/shading/combiners.h"

#include "render/core/settings.h"

namespace render {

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

TextureEnvironment::Equation TextureEnvironment::equationOf(Combiner combiner) {
    constexpr Function keep{};
    constexpr Function replace{GL_REPLACE, {{{GL_TEXTURE}}}};
    constexpr Function modulate{GL_MODULATE, {{{GL_TEXTURE}, {GL_PREVIOUS}}}};
    constexpr Function attenuate{GL_MODULATE, {{{GL_PREVIOUS}, {GL_PRIMARY_COLOR, GL_SRC_ALPHA}}}};
    constexpr Function fadeToHalf{GL_INTERPOLATE, {{{GL_TEXTURE}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}}}};
    constexpr Function transmittance{GL_REPLACE, {{{GL_TEXTURE, GL_ONE_MINUS_SRC_ALPHA}}}};
    switch (combiner) {
        case Combiner::Off:
        case Combiner::PassThrough: return {keep, keep};
        case Combiner::Modulate: return {modulate, keep};
        case Combiner::ModulateWithAlpha: return {modulate, modulate};
        case Combiner::Replace: return {replace, keep};
        case Combiner::ReplaceWithAlpha: return {replace, replace};
        case Combiner::Subtract: return {{GL_SUBTRACT, modulate.inputs}, keep, differenceGain};
        case Combiner::FadeDetail: return {fadeToHalf, keep};
        case Combiner::Modulate2x: return {modulate, keep, 2.0f};
        case Combiner::FogDecal:
            return {{GL_INTERPOLATE, {{{GL_TEXTURE}, {GL_PREVIOUS}, {GL_TEXTURE, GL_SRC_ALPHA}}}}, transmittance};
        case Combiner::Attenuate: return {attenuate, keep};
        case Combiner::AttenuateWithAlpha: return {attenuate, attenuate};
        case Combiner::FogDecalAndFadeDetail:
            return {{GL_INTERPOLATE, {{{GL_TEXTURE1}, {GL_TEXTURE}, {GL_TEXTURE1, GL_SRC_ALPHA}}}},
                    {GL_INTERPOLATE, {{{GL_TEXTURE2}, {GL_CONSTANT}, {GL_PRIMARY_COLOR}}}}};
        case Combiner::ApplyDetailOverFog:
            return {{GL_MODULATE, {{{GL_PREVIOUS}, {GL_PREVIOUS, GL_SRC_ALPHA}}}}, transmittance, 2.0f};
        case Combiner::FadeDetailInAlpha: return {keep, fadeToHalf};
        case Combiner::ApplyDetail:
            return {{GL_MODULATE, {{{GL_TEXTURE}, {GL_PREVIOUS, GL_SRC_ALPHA}}}}, replace, 2.0f};
    }
    return {};
}

void TextureEnvironment::apply(Combiner combiner) {
    if (!sent_) {
        constexpr std::array half{0.5f, 0.5f, 0.5f, 0.5f};
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, half.data());
        constexpr Function unknown{0, {{{0, 0}, {0, 0}, {0, 0}}}};
        sent_ = {unknown, unknown, 0.0f};
    }
    const auto send = [](GLenum parameter, GLint value, GLint& sent) {
        if (std::exchange(sent, value) != value) glTexEnvi(GL_TEXTURE_ENV, parameter, value);
    };
    const auto sendFunction = [&](const Function& wanted, Function& sent, bool isAlpha) {
        send(isAlpha ? GL_COMBINE_ALPHA : GL_COMBINE_RGB, wanted.function, sent.function);
        for (GLenum slot = 0; slot < wanted.inputs.size() && wanted.inputs[slot].source != 0; ++slot) {
            const auto [source, operand] = wanted.inputs[slot];
            send((isAlpha ? GL_SRC0_ALPHA : GL_SRC0_RGB) + slot, source, sent.inputs[slot].source);
            send((isAlpha ? GL_OPERAND0_ALPHA : GL_OPERAND0_RGB) + slot,
                 isAlpha && operand == GL_SRC_COLOR ? GL_SRC_ALPHA : operand, sent.inputs[slot].operand);
        }
    };
    const Equation wanted = equationOf(combiner);
    sendFunction(wanted.color, sent_->color, false);
    sendFunction(wanted.alpha, sent_->alpha, true);
    if (std::exchange(sent_->colorScale, wanted.colorScale) != wanted.colorScale)
        glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, wanted.colorScale);
}

}  // namespace render
