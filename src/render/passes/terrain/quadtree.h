// Chooses the patches that a view needs. This is the level of detail (LOD) of the terrain's textures.
//
// Every patch has a texture of the same size, so a smaller patch is a sharper one. Starting from whole blocks, a patch
// splits into four while it is near enough for its texels to show. The mesh has a LOD of its own; see tessellator.h.
#pragma once

#include "render/culling/culler.h"
#include "render/passes/terrain/patch.h"

namespace render {

struct SelectedPatch {
    Patch patch;
    float distance = 0.0f;  ///< Metres from the camera to its bounding box.
    Visibility visibility = Visibility::Visible;
};

/// The patches to draw, nearest first.
[[nodiscard]] std::vector<SelectedPatch> selectPatches(const View& view, const PatchBounds& bounds,
                                                       const Culler& culler);
/// The patches that the camera would need after any turn or a short flight, nearest first.
[[nodiscard]] std::vector<SelectedPatch> selectPatchesToPrefetch(const View& view, const PatchBounds& bounds);

}  // namespace render
