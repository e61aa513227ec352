// The baked textures of the patches near the camera. What a tile holds never depends on when it was made.
#pragma once

#include <map>

#include "render/gl/textures.h"
#include "render/ground/baker.h"
#include "render/ground/patches.h"

namespace render {

class GroundTiles {
public:
    /// Both must outlive this.
    GroundTiles(const scene::Scene& scene, const GroundBounds& bounds)
        : scene_(scene), bounds_(bounds), baker_(scene) {}

    /// Keeps the tiles of these patches, and bakes up to `most` of those that are missing, in order.
    void provide(std::span<const SeenPatch> patches, size_t most);
    /// Of a patch that was provided in this frame.
    [[nodiscard]] GLuint textureOf(const Patch& patch) const { return tiles_.at(keyOf(patch)).texture.name(); }
    /// Lets go of tiles that have not been asked for lately.
    void endFrame();

private:
    using Key = std::array<int, 4>;

    struct Tile {
        gl::Texture texture;
        uint64_t lastUse = 0;
    };

    [[nodiscard]] Key keyOf(const Patch& patch) const;

    const scene::Scene& scene_;
    const GroundBounds& bounds_;
    GroundBaker baker_;
    TextureUploader uploader_;
    std::map<Key, Tile> tiles_;
    std::vector<gl::Texture> spare_;
    std::vector<Patch> missing_;
    std::array<GroundPicture, 8> pictures_;
    uint64_t frame_ = 0;
};

}  // namespace render
