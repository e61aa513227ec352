// The baked textures, or *tiles*, of the patches near the camera. A tile that is in view is baked at once, and those
// that may soon be are baked on another thread. What a tile holds never depends on when it was baked.
#pragma once

#include <future>
#include <map>

#include "render/gl/texture_upload.h"
#include "render/passes/terrain/quadtree.h"
#include "render/passes/terrain/tile_baker.h"

namespace render {

class TileCache {
public:
    /// `scene` and `bounds` must outlive this.
    TileCache(const scene::Scene& scene, const PatchBounds& bounds, const gl::TextureUploader& uploader)
        : lights_(scene.lights), bounds_(bounds), baker_(scene), uploader_(uploader) {}

    /// Returns the tile of each patch, baking those that are missing. A fully fogged patch needs none, and gets 0.
    [[nodiscard]] std::vector<GLuint> tilesFor(std::span<const SelectedPatch> patches);
    /// Call this once a frame. It keeps the tiles of these patches, starts baking the first that is missing, and evicts
    /// the tiles that have not been wanted lately.
    void prefetch(std::span<const SelectedPatch> patches);

private:
    struct Key {
        int level = 0;
        int x = 0;
        int y = 0;
        bool hasPointLights = false;

        auto operator<=>(const Key&) const = default;
    };

    struct Tile {
        gl::Texture texture;
        uint64_t lastUsedFrame = 0;
    };

    [[nodiscard]] Key keyOf(const Patch& patch) const;
    void bake(const Patch& patch, TileImage& image) const;
    void upload(const Key& key, const TileImage& image);

    scene::LightFinder lights_;
    const PatchBounds& bounds_;
    TileBaker baker_;
    gl::TextureUploader uploader_;
    std::map<Key, Tile> tiles_;

    uint64_t frame_ = 0;
    TileImage prefetchedImage_;
    std::future<Key> prefetching_;  ///< It uses the other members, so it must be destroyed first.
};

}  // namespace render
