// The images of a sky's box and clouds.
#pragma once

#include <array>
#include <glm/vec3.hpp>
#include <optional>

#include "scene/textures.h"

namespace scene {

/// Which textures a material list names.
struct SkyTextures {
    std::string materialList{};
    /// The four sides, the top and the bottom.
    std::array<TextureId, 6> faces{noTexture, noTexture, noTexture, noTexture, noTexture, noTexture};
    std::array<TextureId, 3> clouds{noTexture, noTexture, noTexture};
    bool standInClouds = false;  ///< They take their colour from the fog.
    /// The result of `horizonColor`, which is worked out once, when the images are decoded.
    std::optional<glm::vec3> horizon{};
};

/// A sky that is loaded apart from any scene, so that a scene can be drawn under it without being loaded again.
struct SkyImages {
    SkyTextures ids;  ///< They count in `textures`.
    std::vector<Texture> textures;
    /// The full name of another mission, if the images were found only among that mission's files.
    std::string foundWith{};
};

/// Returns the mean colour of the box's four sides from eye level to about 10 degrees above it, which is where the fog
/// fades into the sky. Returns nothing if a side has no image.
[[nodiscard]] std::optional<glm::vec3> horizonColor(const SkyTextures& ids, std::span<const Texture> textures);

}  // namespace scene
