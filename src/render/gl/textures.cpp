#include "render/gl/textures.h"

#include <algorithm>

#include "base/parallel.h"

namespace render {
namespace {

using formats::Image;

void clearBorder(Image& image) {
    for (int x = 0; x < image.width; ++x) image.at(x, 0) = image.at(x, image.height - 1) = formats::Pixel(0);
    for (int y = 0; y < image.height; ++y) image.at(0, y) = image.at(image.width - 1, y) = formats::Pixel(0);
}

std::vector<Image> smallerLevels(const scene::Texture& texture, int largestSide) {
    std::vector<Image> levels;
    const int last = texture.sampling.mipmaps ? 1 : largestSide;
    for (const Image* image = &texture.image; image->width > last || image->height > last; image = &levels.back()) {
        Image half;
        halve(*image, half);
        levels.push_back(std::move(half));
    }
    for (Image& level : levels) {
        if (texture.sampling.clearBorder && std::min(level.width, level.height) > 4) clearBorder(level);
    }
    return levels;
}

}  // namespace

void upload(const gl::Texture& texture, const fog::FogTexture& texels, GLint filter) {
    gl::bindClamped(texture, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, fog::textureSide, fog::textureSide, 0, GL_RGBA,
                 GL_UNSIGNED_INT_8_8_8_8_REV, texels.texels.data());
}

TextureUploader::TextureUploader(const RenderTuning& tuning) : largestSide_(gl::integer(GL_MAX_TEXTURE_SIZE)) {
    if (tuning.software.nearestMipmap) mipFilter_ = GL_LINEAR_MIPMAP_NEAREST;
    if (tuning.rasterizer == Rasterizer::Gpu && GLAD_GL_EXT_texture_filter_anisotropic != 0) {
        glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &anisotropy_);
        anisotropy_ = std::min(anisotropy_, 8.0f);
    }
}

void TextureUploader::upload(const gl::Texture& texture, std::span<const Image* const> levels,
                             scene::Sampling sampling) const {
    while (levels.size() > 1 && std::max(levels[0]->width, levels[0]->height) > largestSide_)
        levels = levels.subspan(1);
    gl::bindClamped(texture, GL_LINEAR);
    if (sampling.repeatU) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    if (sampling.repeatV) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
    if (sampling.mipmaps) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, mipFilter_);
        if (anisotropy_ > 1.0f) glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy_);
    }
    for (size_t level = 0; level < levels.size(); ++level) {
        glTexImage2D(GL_TEXTURE_2D, static_cast<GLint>(level), GL_RGBA8, levels[level]->width, levels[level]->height, 0,
                     GL_RGBA, GL_UNSIGNED_BYTE, levels[level]->pixels.data());
    }
}

SceneTextures::SceneTextures(std::span<const scene::Texture> textures, const TextureUploader& uploader)
    : names_(textures.size()) {
    // Ground materials reach the card only as baked tiles.
    const auto wanted = [&](size_t i) {
        return !textures[i].image.empty() && textures[i].use != scene::TextureUse::Terrain;
    };
    const GLint largestSide = gl::integer(GL_MAX_TEXTURE_SIZE);
    std::vector<std::vector<Image>> smaller(textures.size());
    base::parallelFor(textures.size(), [&](size_t i) {
        if (wanted(i)) smaller[i] = smallerLevels(textures[i], largestSide);
    });

    for (size_t i = 0; i < textures.size(); ++i) {
        if (!wanted(i)) continue;
        std::vector<const Image*> levels{&textures[i].image};
        for (const Image& level : smaller[i]) levels.push_back(&level);
        uploader.upload(owned_.emplace_back(), levels, textures[i].sampling);
        names_[i] = owned_.back().name();
    }
}

}  // namespace render
