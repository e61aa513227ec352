// The scene's textures and the fog texture, on the GPU.
#pragma once

#include <memory>
#include <vector>

#include "base/recent_cache.h"
#include "render/core/fog_plan.h"
#include "render/gl/texture_upload.h"
#include "scene/sky_images.h"

namespace render {

class SceneTextures {
public:
    SceneTextures(std::span<const scene::Texture> textures, const gl::TextureUploader& uploader);

    /// The GL name of a texture. It is 0 for scene::noTexture, and for a texture that has no image.
    [[nodiscard]] GLuint operator[](scene::TextureId id) const { return id == scene::noTexture ? 0 : names_[id]; }

private:
    std::vector<gl::Texture> owned_;
    std::vector<GLuint> names_;
};

/// The sky that a view shows.
struct ViewSky {
    const scene::SkyTextures& ids;  ///< They count in the next two.
    std::span<const scene::Texture> images;
    const SceneTextures& textures;
};

/// Keeps the last few skies on the GPU that were drawn in place of the scene's own.
class SkyCache {
public:
    /// Uploads the images unless they are there. The result holds until the next call with another sky.
    [[nodiscard]] ViewSky use(const std::shared_ptr<const scene::SkyImages>& sky, const gl::TextureUploader& uploader);

private:
    base::RecentCache<std::shared_ptr<const scene::SkyImages>, SceneTextures> skies_{4};
};

/// Leaves `texture` bound, and clamped to its edge.
void uploadFogTexture(const gl::Texture& texture, const fog::FogTexture& texels, GLint filter);

/// The fog texture of one camera, in memory and on the GPU.
class ViewFogTexture {
public:
    /// Once a frame, as in the engine. The plan's technique must be FogTechnique::Engine.
    void rebuild(const FogPlan& plan, fog::HeightRange heights);

    [[nodiscard]] const fog::FogTexture& texels() const { return texels_; }
    [[nodiscard]] GLuint name() const { return texture_.name(); }

private:
    fog::FogTexture texels_;
    gl::Texture texture_;
};

}  // namespace render
