// Looks at the terrain's triangles one by one, to cull them and to draw each with no more textures than can show on it.
// Without these optimisations a whole patch is shaded alike.
#pragma once

#include "render/core/vertex.h"
#include "render/culling/culler.h"
#include "render/software/fog_texture_ranges.h"
#include "render/software/optimizations.h"

namespace render {

/// Which textures a triangle of terrain is drawn with.
enum class TerrainShading {
    TileAndDetailWithoutFog,
    TileAndDetail,
    TileWithoutFog,
    Tile,
    FogOnly,       ///< Fog is complete on it, so it needs no tile.
    FogColorOnly,  ///< It meets only texels of FogTextureRanges::opaqueColor, so it needs no texture at all.
};
inline constexpr size_t terrainShadingCount = 6;

/// Whether the detail texture has any strength on a triangle. A terrain vertex's colour holds that strength.
[[nodiscard]] inline bool showsDetail(VertexSpans vertices, std::span<const uint32_t, 3> triangle) {
    return std::ranges::any_of(triangle, [&](uint32_t index) { return vertices.colors[index].r != 0; });
}

class TerrainTriangleClassifier {
public:
    /// `fogTexture` is null unless it alone brings the fog. The view and the culler must outlive this.
    TerrainTriangleClassifier(const View& view, const Culler& culler, const SoftwareOptimizations& software,
                              const fog::FogTexture* fogTexture);

    /// Whether any of the optimisations is on.
    [[nodiscard]] bool isEnabled() const { return software_.triangleCulling || software_.textureSkipping; }
    /// The Vertex::fogColor that TerrainShading::FogColorOnly needs.
    [[nodiscard]] glm::u8vec4 opaqueFogColor() const { return fogRanges_ ? fogRanges_->opaqueColor() : glm::u8vec4(0); }

    /// Returns nothing for a triangle that cannot be seen. `patchShading` is what it would get without these
    /// optimisations.
    [[nodiscard]] std::optional<TerrainShading> classify(VertexSpans vertices, std::span<const uint32_t, 3> triangle,
                                                         TerrainShading patchShading, bool patchHasTile) const;

private:
    const View& view_;
    const Culler& culler_;
    SoftwareOptimizations software_;
    std::optional<FogTextureRanges> fogRanges_;
};

}  // namespace render
