// The baked textures of the patches near the camera. What a tile holds never depends on when it was made.
#pragma once

#include <future>
#include <map>

#include "render/gl/textures.h"
#include "render/ground/baker.h"
#include "render/ground/patches.h"

namespace render {

class GroundTiles {
public:
    /// Both must outlive this.
    GroundTiles(const scene::Scene& scene, const GroundBounds& bounds, const TextureUploader& uploader)
        : lights_(scene.lights), bounds_(bounds), baker_(scene), uploader_(uploader) {}

    /// The tile of each patch, or 0 if it is wholly fogged. Bakes those that are missing.
    [[nodiscard]] std::vector<GLuint> provide(std::span<const SeenPatch> patches);
    /// Once a frame. Keeps the tiles of these patches, and has the first that is missing baked in the background. Lets
    /// go of those that have not been asked for lately.
    void endFrame(std::span<const SeenPatch> ahead);

private:
    using Key = std::array<int, 4>;

    struct Tile {
        gl::Texture texture;
        uint64_t lastUse = 0;
    };

    [[nodiscard]] Key keyOf(const Patch& patch) const;
    void bake(const Patch& patch, GroundPicture& picture) const;
    void upload(const Key& key, const GroundPicture& picture);

    scene::LightFinder lights_;
    const GroundBounds& bounds_;
    GroundBaker baker_;
    TextureUploader uploader_;
    std::map<Key, Tile> tiles_;

    uint64_t frame_ = 0;
    GroundPicture aheadPicture_;
    std::future<Key> ahead_;  ///< Last, since it works on the others.
};

}  // namespace render
