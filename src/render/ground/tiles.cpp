#include "render/ground/tiles.h"

#include "base/limits.h"
#include "base/parallel.h"

namespace render {

// Repeats of a patch share its tile, unless a lamp lights one of them.
GroundTiles::Key GroundTiles::keyOf(const Patch& patch) const {
    const base::Box bounds = bounds_.boundsOf(patch);
    const bool lamplit = std::ranges::any_of(
        scene_.lights, [&](const scene::PointLight& lamp) { return bounds.distanceTo(lamp.position) < lamp.radius; });
    const glm::ivec2 corner = lamplit ? patch.corner : patch.corner & (scene::Terrain::side - 1);
    return {patch.level, corner.x, corner.y, lamplit ? 1 : 0};
}

void GroundTiles::provide(std::span<const SeenPatch> patches, size_t most) {
    missing_.clear();
    for (const SeenPatch& seen : patches) {
        const Key key = keyOf(seen.patch);
        auto found = tiles_.find(key);
        if (found == tiles_.end()) {
            if (seen.sight != Sight::Clear || missing_.size() == most) continue;
            if (spare_.empty()) spare_.emplace_back();
            found = tiles_.emplace(key, Tile{std::move(spare_.back())}).first;
            spare_.pop_back();
            missing_.push_back(seen.patch);
        }
        found->second.lastUse = frame_;
    }

    for (size_t first = 0; first < missing_.size(); first += pictures_.size()) {
        const size_t count = std::min(pictures_.size(), missing_.size() - first);
        base::parallelFor(count, [&](size_t i) {
            const Patch& patch = missing_[first + i];
            baker_.bake(patch,
                        scene::lightsReaching(scene_.lights, bounds_.boundsOf(patch), base::limits::lightsOnSurface),
                        pictures_[i]);
        });
        for (size_t i = 0; i < count; ++i) {
            std::array<const formats::Image*, std::tuple_size_v<GroundPicture>> levels{};
            for (size_t level = 0; level < levels.size(); ++level) levels[level] = &pictures_[i][level];
            uploader_.upload(tiles_.at(keyOf(missing_[first + i])).texture, levels,
                             {.repeatU = false, .repeatV = false});
        }
    }
}

void GroundTiles::endFrame() {
    constexpr uint64_t keptFrames = 8;
    constexpr size_t mostSpare = 4;
    for (auto tile = tiles_.begin(); tile != tiles_.end();) {
        const bool stale = tile->second.lastUse + keptFrames < frame_;
        if (stale && spare_.size() < mostSpare) spare_.push_back(std::move(tile->second.texture));
        tile = stale ? tiles_.erase(tile) : std::next(tile);
    }
    ++frame_;
}

}  // namespace render
