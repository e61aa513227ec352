// Culling of fully fogged triangles.
//
// An opaque triangle that fog has covered completely has the clear colour, so it matters only if it hides something
// else. We draw the screen bounds of all other triangles into a coarse grid that keeps the farthest depth in each tile,
// and remove each fogged triangle that has nothing behind it in any tile that it touches. The bounds are conservative,
// so no pixel changes.
#pragma once

#include <initializer_list>

#include "render/core/vertex_cache.h"
#include "render/core/view.h"

namespace render {

/// Takes the textures off an opaque material if fog has left nothing of those vertices, which it has been put on. If
/// they then have the clear colour, it marks the material for cullFoggedTriangles.
[[nodiscard]] Material simplifyIfFullyFogged(const View& view, Material material, VertexSpans vertices);

/// Removes the needless triangles of Material::isClearColor from `opaque`. `others` are the rest of the view's lists.
void cullFoggedTriangles(const View& view, const VertexCaches& caches, DrawList& opaque, const DrawList& sky,
                         std::initializer_list<const DrawList*> others);

}  // namespace render
