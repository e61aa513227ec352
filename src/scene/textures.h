// A scene's pictures. They are first only named, which is all that `check` needs, and decoded later all at once.
#pragma once

#include <optional>
#include <span>
#include <tuple>

#include "formats/image/image.h"
#include "vfs/file_tree.h"

namespace scene {

/// Index in Scene::textures.
using TextureId = int;
inline constexpr TextureId noTexture = -1;

/// What a picture is for, which decides how it is prepared and what stands in for it.
enum class TextureUse {
    Terrain,
    TerrainDetail,
    Surface,
    Translucent,
    Sky,
    Cloud,
    Liquid,
    Raindrops,
    Snowflakes,
    Lightmap
};

struct Sampling {
    bool repeatU = true;
    bool repeatV = true;
    bool mipmaps = true;
    bool clearBorder = false;  ///< See formats::ShapeMaterial.

    [[nodiscard]] auto sortKey() const { return std::tuple(repeatU, repeatV, mipmaps, clearBorder); }
    bool operator<(const Sampling& other) const { return sortKey() < other.sortKey(); }
};

inline constexpr Sampling clampedSampling{.repeatU = false, .repeatV = false, .mipmaps = false};

struct Texture {
    std::string name;  ///< Chooses the stand-in.
    TextureUse use = TextureUse::Surface;
    Sampling sampling{};
    std::optional<vfs::File> file{};
    std::optional<vfs::File> alphaFile{};
    /// For TextureUse::TerrainDetail, half of the factor that multiplies the terrain. Empty for a sky face or cloud
    /// that is missing, as those are just left out.
    formats::Image image{};
};

/// Of those that come from files, without decoding any.
[[nodiscard]] size_t countPixels(std::span<const Texture> textures);

/// Fills each empty image from its file or with a stand-in. A file that cannot be read goes to `problems`.
void decodeTextures(std::span<Texture> textures, std::vector<base::Diagnostic>& problems);

}  // namespace scene
