#pragma once

#include "render/passes/water/water_mesh.h"

namespace render {

/// A frame has at most one planar reflection. It goes to the nearest reflecting water that the view looks down on and
/// that fog does not hide, and to all other water of that height. `meshes` has one mesh for each of the scene's waters.
[[nodiscard]] std::optional<MirrorPlane> chooseMirrorPlane(const View& view, std::span<const WaterMesh> meshes);

}  // namespace render
