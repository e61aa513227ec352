#include "render/shading/textures.h"

#include <algorithm>

#include "base/parallel.h"

namespace render {
namespace {

using formats::Image;

void clearBorder(Image& image) {
    for (int x = 0; x < image.width; ++x) image.at(x, 0) = image.at(x, image.height - 1) = formats::Pixel(0);
    for (int y = 0; y < image.height; ++y) image.at(0, y) = image.at(image.width - 1, y) = formats::Pixel(0);
}

/// The mip levels below the image itself. A texture without mipmaps gets only those that bring it within `maxSide`.
std::vector<Image> mipLevelsOf(const scene::Texture& texture, int maxSide) {
    std::vector<Image> levels;
    const int last = texture.sampling.mipmaps ? 1 : maxSide;
    for (const Image* image = &texture.image; image->width > last || image->height > last; image = &levels.back()) {
        Image half;
        halve(*image, half);
        levels.push_back(std::move(half));
    }
    constexpr int minSideWithBorder = 5;  // A smaller level would be little but border.
    for (Image& level : levels) {
        if (texture.sampling.clearBorder && std::min(level.width, level.height) >= minSideWithBorder)
            clearBorder(level);
    }
    return levels;
}

}  // namespace

SceneTextures::SceneTextures(std::span<const scene::Texture> textures, const gl::TextureUploader& uploader)
    : names_(textures.size()) {
    // The terrain's materials reach the GPU only as baked tiles.
    const auto isWanted = [&](size_t i) {
        return !textures[i].image.empty() && textures[i].use != scene::TextureUse::Terrain;
    };
    std::vector<std::vector<Image>> mipLevels(textures.size());
    base::parallelFor(textures.size(), [&](size_t i) {
        if (isWanted(i)) mipLevels[i] = mipLevelsOf(textures[i], uploader.maxSide());
    });

    for (size_t i = 0; i < textures.size(); ++i) {
        if (!isWanted(i)) continue;
        std::vector<const Image*> levels{&textures[i].image};
        for (const Image& level : mipLevels[i]) levels.push_back(&level);
        uploader.upload(owned_.emplace_back(), levels, textures[i].sampling);
        names_[i] = owned_.back().name();
    }
}

ViewSky SkyCache::use(const std::shared_ptr<const scene::SkyImages>& sky, const gl::TextureUploader& uploader) {
    const SceneTextures* uploaded = skies_.find(sky);
    return {sky->ids, sky->textures,
            uploaded != nullptr ? *uploaded : skies_.add(sky, SceneTextures(sky->textures, uploader))};
}

void uploadFogTexture(const gl::Texture& texture, const fog::FogTexture& texels, GLint filter) {
    gl::bindClamped(texture, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, fog::textureSide, fog::textureSide, 0, GL_RGBA,
                 GL_UNSIGNED_INT_8_8_8_8_REV, texels.texels.data());
}

void ViewFogTexture::rebuild(const FogPlan& plan, fog::HeightRange heights) {
    fog::updateFogTexture(*plan.tribes, heights, texels_);
    if (plan.showsAmountOnly) {
        // The engine's quirks can turn even white fog into other colours.
        constexpr uint32_t whiteRgb = 0xFFFFFFU;
        for (uint32_t& texel : texels_.texels) texel |= whiteRgb;
    }
    uploadFogTexture(texture_, texels_, GL_LINEAR);
}

}  // namespace render
