#include "render/software/terrain_triangles.h"

#include <algorithm>

namespace render {
namespace {

/// A triangle that is nearly edge-on does not count, since snapping its corners to the pixel grid may turn it over.
bool facesAway(const std::array<glm::vec3, 3>& corners, glm::vec3 eye) {
    constexpr float minSquaredCosine = 1e-4f;
    const glm::vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const glm::vec3 ray = corners[0] - eye;
    const float facing = glm::dot(normal, ray);
    return facing > 0.0f && facing * facing > minSquaredCosine * glm::dot(normal, normal) * glm::dot(ray, ray);
}

}  // namespace

TerrainTriangleClassifier::TerrainTriangleClassifier(const View& view, const Culler& culler,
                                                     const SoftwareOptimizations& software,
                                                     const fog::FogTexture* fogTexture)
    : view_(view), culler_(culler), software_(software) {
    if (software.textureSkipping && fogTexture != nullptr) fogRanges_.emplace(*fogTexture);
}

std::optional<TerrainShading> TerrainTriangleClassifier::classify(VertexSpans vertices,
                                                                  std::span<const uint32_t, 3> triangle,
                                                                  TerrainShading patchShading,
                                                                  bool patchHasTile) const {
    const std::array corners{vertices.positions[triangle[0]], vertices.positions[triangle[1]],
                             vertices.positions[triangle[2]]};
    if (software_.triangleCulling && facesAway(corners, view_.origin)) return {};
    base::Box box;
    for (const glm::vec3 corner : corners) box.add(corner);
    if (software_.triangleCulling && culler_.hides(box)) return {};

    bool hasDetail = patchShading == TerrainShading::TileAndDetail;
    if (hasDetail && software_.textureSkipping) hasDetail = showsDetail(vertices, triangle);

    using Coverage = FogTextureRanges::Coverage;
    Coverage coverage = Coverage::Mixed;
    if (fogRanges_) {
        const glm::vec2 a = vertices.fogCoords[triangle[0]];
        const glm::vec2 b = vertices.fogCoords[triangle[1]];
        const glm::vec2 c = vertices.fogCoords[triangle[2]];
        coverage = fogRanges_->coverageOf(glm::min(a, glm::min(b, c)), glm::max(a, glm::max(b, c)));
    }
    // The engine's detail shows even on complete fog.
    if (hasDetail)
        return coverage == Coverage::Clear ? TerrainShading::TileAndDetailWithoutFog : TerrainShading::TileAndDetail;
    if (coverage == Coverage::Opaque) return TerrainShading::FogColorOnly;
    if (!patchHasTile || (software_.textureSkipping && culler_.isFullyFoggedAt(box.distanceTo(view_.origin))))
        return TerrainShading::FogOnly;
    return coverage == Coverage::Clear ? TerrainShading::TileWithoutFog : TerrainShading::Tile;
}

}  // namespace render
