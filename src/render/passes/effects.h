// Light that is added to the picture, and the tint of being under water.
#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"

namespace render {

void addForceFields(const Stage& stage, const SceneTextures& textures);

/// A halo around each point light.
void addGlows(const Stage& stage, GLuint glowTexture);
[[nodiscard]] gl::Texture makeGlowTexture(const TextureUploader& uploader);

/// Only tints: the fog is the same on both sides of the surface.
void addSubmergedTint(const Stage& stage);

}  // namespace render
