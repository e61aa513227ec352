#include "render/ground/patches.h"

#include <algorithm>

namespace render {
namespace {

constexpr int side = scene::Terrain::side;

/// In its own widths, how near a patch must be to give way to four: about where a texel grows past a pixel and a half.
float splitReachOf(const View& view) { return std::clamp(view.focalLength / 430.0f, 0.75f, 2.5f); }

void sortByDistance(std::vector<SeenPatch>& patches) {
    std::ranges::sort(patches, {}, [](const SeenPatch& seen) {
        return std::tuple(seen.distance, seen.patch.level, seen.patch.corner.x, seen.patch.corner.y);
    });
}

/// Calls `visit(patch, splits)` from whole blocks downward; it returns whether to go on into a patch that splits.
template <typename Visit>
void descend(const View& view, const GroundBounds& bounds, float splitReach, const Visit& visit) {
    const scene::Terrain& terrain = *view.scene.terrain;
    const glm::vec2 place = terrain.toGrid(view.origin);
    const float heightGap = bounds.squaresAboveOrBelow(view.origin.z);
    const auto step = [&](const auto& self, const Patch& patch) -> void {
        const glm::vec2 nearest = glm::clamp(place, glm::vec2(patch.corner), glm::vec2(patch.corner + patch.squares()));
        const float distance = glm::length(glm::vec3(nearest - place, heightGap));
        const bool splits = patch.level > 0 && distance < splitReach * static_cast<float>(patch.squares());
        if (!visit(patch, splits) || !splits) return;
        for (int k = 0; k < 4; ++k)
            self(self, {patch.corner + glm::ivec2(k % 2, k / 2) * (patch.squares() / 2), patch.level - 1});
    };
    const float reach = view.drawDistance / terrain.squareSize;
    const glm::ivec2 first(terrain.repeats ? glm::floor((place - reach) / float{side}) : glm::vec2(0.0f));
    const glm::ivec2 last(terrain.repeats ? glm::floor((place + reach) / float{side}) : glm::vec2(0.0f));
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) step(step, {glm::ivec2(x, y) * side, Patch::levels - 1});
    }
}

}  // namespace

std::vector<SeenPatch> patchesSeen(const View& view, const GroundBounds& bounds, const Culler& culler) {
    std::vector<SeenPatch> seen;
    descend(view, bounds, splitReachOf(view), [&](const Patch& patch, bool splits) {
        const base::Box box = bounds.boundsOf(patch);
        const Sight sight = culler.sightOf(box);
        if (sight != Sight::None && !splits) seen.push_back({patch, box.distanceTo(view.origin), sight});
        return sight != Sight::None;
    });
    sortByDistance(seen);
    return seen;
}

std::vector<SeenPatch> patchesAhead(const View& view, const GroundBounds& bounds) {
    std::vector<SeenPatch> ahead;
    constexpr float lead = 1.15f;
    const float heightGap = bounds.squaresAboveOrBelow(view.origin.z) * view.scene.terrain->squareSize;
    descend(view, bounds, splitReachOf(view) * lead, [&](const Patch& patch, bool /*splits*/) {
        const base::Box box = bounds.boundsOf(patch);
        const float distance = box.distanceTo(view.origin);
        // One that will still be split after a short flight needs no tile of its own.
        const float width = view.scene.terrain->squareSize * static_cast<float>(patch.squares());
        const float reach = glm::length(glm::vec2(box.distanceTo({glm::vec2(view.origin), box.max.z}), heightGap));
        const bool staysSplit = patch.level > 0 && reach * lead < splitReachOf(view) * width;
        if (distance < view.drawDistance * lead && !staysSplit) ahead.push_back({patch, distance});
        return distance < view.drawDistance * lead;
    });
    sortByDistance(ahead);
    return ahead;
}

}  // namespace render
