#include "render/passes/terrain/quadtree.h"

#include <algorithm>

namespace render {
namespace {

/// How near a patch must be to split, in its own widths.
float splitDistanceOf(const View& view) {
    // A patch has 256 texels across, so at this distance one texel covers 430 / 256 pixels, or about 1.7.
    constexpr float pixelsAcrossPatch = 430.0f;
    // The upper limit bounds the number of textures under a narrow field of view or on a large screen.
    constexpr base::Interval limits{0.75f, 2.5f};
    return limits.clamp(view.focalLength / pixelsAcrossPatch);
}

void sortByDistance(std::vector<SelectedPatch>& patches) {
    std::ranges::sort(patches, {}, [](const SelectedPatch& each) {
        return std::tuple(each.distance, each.patch.level, each.patch.corner.x, each.patch.corner.y);
    });
}

/// Calls `visit(patch, splits)` from whole blocks downward. It goes on into a patch that splits if that returns true.
template <typename Visit>
void walkQuadtree(const View& view, const PatchBounds& bounds, float splitDistance, const Visit& visit) {
    const scene::Terrain& terrain = *view.scene.terrain;
    const glm::vec2 eye = terrain.toGrid(view.origin);
    const float verticalSquares = bounds.squaresOutsideHeights(view.origin.z);
    const auto descend = [&](const auto& self, const Patch& patch) -> void {
        const glm::vec2 nearest = glm::clamp(eye, glm::vec2(patch.corner), glm::vec2(patch.corner + patch.squares()));
        const float distance = glm::length(glm::vec3(nearest - eye, verticalSquares));
        const bool splits = patch.level > 0 && distance < splitDistance * static_cast<float>(patch.squares());
        if (!visit(patch, splits) || !splits) return;
        for (int k = 0; k < 4; ++k)
            self(self, {patch.corner + glm::ivec2(k % 2, k / 2) * (patch.squares() / 2), patch.level - 1});
    };
    constexpr int side = scene::Terrain::side;
    const float radius = view.drawDistance / terrain.squareSize;
    const glm::ivec2 firstBlock(terrain.repeats ? glm::floor((eye - radius) / float{side}) : glm::vec2(0.0f));
    const glm::ivec2 lastBlock(terrain.repeats ? glm::floor((eye + radius) / float{side}) : glm::vec2(0.0f));
    for (int y = firstBlock.y; y <= lastBlock.y; ++y) {
        for (int x = firstBlock.x; x <= lastBlock.x; ++x)
            descend(descend, {glm::ivec2(x, y) * side, Patch::levels - 1});
    }
}

}  // namespace

std::vector<SelectedPatch> selectPatches(const View& view, const PatchBounds& bounds, const Culler& culler) {
    std::vector<SelectedPatch> selected;
    walkQuadtree(view, bounds, splitDistanceOf(view), [&](const Patch& patch, bool splits) {
        const base::Box box = bounds.of(patch);
        const Visibility visibility = culler.visibilityOf(box);
        if (visibility == Visibility::Hidden) return false;
        if (!splits) selected.push_back({patch, box.distanceTo(view.origin), visibility});
        return true;
    });
    sortByDistance(selected);
    return selected;
}

std::vector<SelectedPatch> selectPatchesToPrefetch(const View& view, const PatchBounds& bounds) {
    constexpr float lookAhead = 1.15f;  // A short flight changes a distance by up to this factor.
    const float squareSize = view.scene.terrain->squareSize;
    const float verticalDistance = bounds.squaresOutsideHeights(view.origin.z) * squareSize;
    std::vector<SelectedPatch> selected;
    walkQuadtree(view, bounds, splitDistanceOf(view) * lookAhead, [&](const Patch& patch, bool /*splits*/) {
        const base::Box box = bounds.of(patch);
        const float distance = box.distanceTo(view.origin);
        if (distance >= view.drawDistance * lookAhead) return false;
        // A patch that will still be split after the flight needs no texture of its own.
        const float width = squareSize * static_cast<float>(patch.squares());
        const float lodDistance =
            glm::length(glm::vec2(box.distanceTo({glm::vec2(view.origin), box.max.z}), verticalDistance));
        const bool staysSplit = patch.level > 0 && lodDistance * lookAhead < splitDistanceOf(view) * width;
        if (!staysSplit) selected.push_back({patch, distance});
        return true;
    });
    sortByDistance(selected);
    return selected;
}

}  // namespace render
