// Pictures on the graphics card.
#pragma once

#include <vector>

#include "fog/fog_texture.h"
#include "render/gl/gl.h"
#include "render/software/optimizations.h"
#include "scene/textures.h"

namespace render {

/// Leaves `texture` bound, and clamped to its edge.
void upload(const gl::Texture& texture, const fog::FogTexture& texels, GLint filter);

class TextureUploader {
public:
    explicit TextureUploader(const RenderTuning& tuning);

    /// `levels` is the image and, if `sampling` asks for them, its mipmaps.
    void upload(const gl::Texture& texture, std::span<const formats::Image* const> levels,
                scene::Sampling sampling) const;

private:
    GLint largestSide_;
    GLint mipFilter_ = GL_LINEAR_MIPMAP_LINEAR;
    float anisotropy_ = 1.0f;
};

class SceneTextures {
public:
    SceneTextures(std::span<const scene::Texture> textures, const TextureUploader& uploader);

    /// 0 for scene::noTexture, and for a texture with no picture.
    [[nodiscard]] GLuint operator[](scene::TextureId id) const { return id == scene::noTexture ? 0 : names_[id]; }

private:
    std::vector<gl::Texture> owned_;
    std::vector<GLuint> names_;
};

}  // namespace render
