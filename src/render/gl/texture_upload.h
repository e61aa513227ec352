// Sends images to the GPU, and sets how they are sampled.
#pragma once

#include <span>

#include "render/gl/objects.h"
#include "scene/textures.h"

namespace render::gl {

/// Binds `texture`, and sets it to clamp to its edge and to use no mipmaps.
void bindClamped(const Texture& texture, GLint filter);

/// How textures that have mipmaps are filtered.
enum class MipFilter {
    Nearest,      ///< Bilinear, in the nearest mip level.
    Trilinear,    ///< Blended between two levels.
    Anisotropic,  ///< Trilinear, and anisotropic if the driver has that.
};

class TextureUploader {
public:
    explicit TextureUploader(MipFilter filter);

    /// `levels` is the image, followed by its mipmaps if `sampling` asks for them. Levels that are too large for the
    /// driver are skipped. Leaves `texture` bound.
    void upload(const Texture& texture, std::span<const formats::Image* const> levels, scene::Sampling sampling) const;

    /// The width and height of the driver's largest texture, in texels.
    [[nodiscard]] int maxSide() const { return maxSide_; }

private:
    GLint maxSide_;
    GLint minificationFilter_;
    float anisotropy_ = 1.0f;
};

}  // namespace render::gl
