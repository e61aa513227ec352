#include "render/passes/terrain/tile_cache.h"

#include "base/limits.h"
#include "base/parallel.h"

namespace render {

// The repeats of a patch share its tile, unless a point light reaches one of them.
TileCache::Key TileCache::keyOf(const Patch& patch) const {
    const bool hasPointLights = !lights_.reaching(bounds_.of(patch), 1).empty();
    const glm::ivec2 corner = hasPointLights ? patch.corner : patch.corner & (scene::Terrain::side - 1);
    return {patch.level, corner.x, corner.y, hasPointLights};
}

void TileCache::bake(const Patch& patch, TileImage& image) const {
    baker_.bake(patch, lights_.reaching(bounds_.of(patch), base::limits::lightsOnSurface), image);
}

void TileCache::upload(const Key& key, const TileImage& image) {
    std::array<const formats::Image*, std::tuple_size_v<TileImage>> levels{};
    for (size_t level = 0; level < levels.size(); ++level) levels[level] = &image[level];
    Tile& tile = tiles_[key];
    tile.lastUsedFrame = frame_;
    uploader_.upload(tile.texture, levels, {.repeatU = false, .repeatV = false});
}

std::vector<GLuint> TileCache::tilesFor(std::span<const SelectedPatch> patches) {
    std::vector<GLuint> names(patches.size());
    std::vector<Patch> missing;
    for (size_t i = 0; i < patches.size(); ++i) {
        if (patches[i].visibility != Visibility::Visible) continue;
        const auto [tile, isNew] = tiles_.try_emplace(keyOf(patches[i].patch));
        if (isNew) missing.push_back(patches[i].patch);
        tile->second.lastUsedFrame = frame_;
        names[i] = tile->second.texture.name();
    }
    // A few at a time, which bounds the memory. Only this thread may upload them.
    std::array<TileImage, 8> images;
    for (size_t first = 0; first < missing.size(); first += images.size()) {
        const size_t count = std::min(images.size(), missing.size() - first);
        base::parallelFor(count, [&](size_t i) { bake(missing[first + i], images[i]); });
        for (size_t i = 0; i < count; ++i) upload(keyOf(missing[first + i]), images[i]);
    }
    return names;
}

void TileCache::prefetch(std::span<const SelectedPatch> patches) {
    if (base::isReady(prefetching_)) {
        if (const Key key = prefetching_.get(); !tiles_.contains(key)) upload(key, prefetchedImage_);
    }
    // Each takes a third of a mebibyte. Those in view are kept however many they are.
    constexpr size_t maxPrefetchedTiles = 384;
    for (const SelectedPatch& selected : patches.first(std::min(patches.size(), maxPrefetchedTiles))) {
        const Key key = keyOf(selected.patch);
        if (const auto found = tiles_.find(key); found != tiles_.end()) {
            found->second.lastUsedFrame = frame_;
        } else if (!prefetching_.valid()) {
            prefetching_ = std::async(std::launch::async, [this, key, patch = selected.patch] {
                bake(patch, prefetchedImage_);
                return key;
            });
        }
    }
    constexpr uint64_t maxUnusedFrames = 8;
    std::erase_if(tiles_, [&](const auto& entry) { return entry.second.lastUsedFrame + maxUnusedFrames < frame_; });
    ++frame_;
}

}  // namespace render
