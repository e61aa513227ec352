#include "render/ground/tiles.h"

#include <chrono>

#include "base/limits.h"
#include "base/parallel.h"

namespace render {

// Repeats of a patch share its tile, unless a lamp lights one of them.
GroundTiles::Key GroundTiles::keyOf(const Patch& patch) const {
    const bool lamplit = !lights_.reaching(bounds_.boundsOf(patch), 1).empty();
    const glm::ivec2 corner = lamplit ? patch.corner : patch.corner & (scene::Terrain::side - 1);
    return {patch.level, corner.x, corner.y, lamplit ? 1 : 0};
}

void GroundTiles::bake(const Patch& patch, GroundPicture& picture) const {
    baker_.bake(patch, lights_.reaching(bounds_.boundsOf(patch), base::limits::lightsOnSurface), picture);
}

void GroundTiles::upload(const Key& key, const GroundPicture& picture) {
    std::array<const formats::Image*, std::tuple_size_v<GroundPicture>> levels{};
    for (size_t level = 0; level < levels.size(); ++level) levels[level] = &picture[level];
    Tile& tile = tiles_[key];
    tile.lastUse = frame_;
    uploader_.upload(tile.texture, levels, {.repeatU = false, .repeatV = false});
}

std::vector<GLuint> GroundTiles::provide(std::span<const SeenPatch> patches) {
    std::vector<GLuint> names(patches.size());
    std::vector<Patch> missing;
    for (size_t i = 0; i < patches.size(); ++i) {
        if (patches[i].sight != Sight::Clear) continue;
        const auto [tile, isNew] = tiles_.try_emplace(keyOf(patches[i].patch));
        if (isNew) missing.push_back(patches[i].patch);
        tile->second.lastUse = frame_;
        names[i] = tile->second.texture.name();
    }
    std::array<GroundPicture, 8> pictures;
    for (size_t first = 0; first < missing.size(); first += pictures.size()) {
        const size_t count = std::min(pictures.size(), missing.size() - first);
        base::parallelFor(count, [&](size_t i) { bake(missing[first + i], pictures[i]); });
        for (size_t i = 0; i < count; ++i) upload(keyOf(missing[first + i]), pictures[i]);
    }
    return names;
}

void GroundTiles::endFrame(std::span<const SeenPatch> ahead) {
    if (ahead_.valid() && ahead_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        if (const Key key = ahead_.get(); !tiles_.contains(key)) upload(key, aheadPicture_);
    }
    // Each is a third of a mebibyte. Those in view are kept however many they are.
    constexpr size_t mostTiles = 384;
    for (const SeenPatch& seen : ahead.first(std::min(ahead.size(), mostTiles))) {
        const Key key = keyOf(seen.patch);
        if (const auto found = tiles_.find(key); found != tiles_.end()) {
            found->second.lastUse = frame_;
        } else if (!ahead_.valid()) {
            ahead_ = std::async(std::launch::async, [this, key, patch = seen.patch] {
                bake(patch, aheadPicture_);
                return key;
            });
        }
    }
    constexpr uint64_t keptFrames = 8;
    std::erase_if(tiles_, [&](const auto& entry) { return entry.second.lastUse + keptFrames < frame_; });
    ++frame_;
}

}  // namespace render
