#include "render/gl/texture_upload.h"

#include <algorithm>

#include "render/gl/state.h"

namespace render::gl {

void bindClamped(const Texture& texture, GLint filter) {
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

TextureUploader::TextureUploader(MipFilter filter)
    : maxSide_(getInteger(GL_MAX_TEXTURE_SIZE)),
      minificationFilter_(filter == MipFilter::Nearest ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR) {
    if (filter != MipFilter::Anisotropic || GLAD_GL_EXT_texture_filter_anisotropic == 0) return;
    constexpr float maxAnisotropy = 8.0f;
    glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &anisotropy_);
    anisotropy_ = std::min(anisotropy_, maxAnisotropy);
}

void TextureUploader::upload(const Texture& texture, std::span<const formats::Image* const> levels,
                             scene::Sampling sampling) const {
    while (levels.size() > 1 && std::max(levels[0]->width, levels[0]->height) > maxSide_) levels = levels.subspan(1);
    bindClamped(texture, GL_LINEAR);
    if (sampling.repeatU) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    if (sampling.repeatV) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
    if (sampling.mipmaps) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minificationFilter_);
        if (anisotropy_ > 1.0f) glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy_);
    }
    for (size_t level = 0; level < levels.size(); ++level) {
        glTexImage2D(GL_TEXTURE_2D, static_cast<GLint>(level), GL_RGBA8, levels[level]->width, levels[level]->height, 0,
                     GL_RGBA, GL_UNSIGNED_BYTE, levels[level]->pixels.data());
    }
}

}  // namespace render::gl
