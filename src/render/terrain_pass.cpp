#include "render/terrain_pass.h"

namespace render {

TerrainPass::TerrainPass(const scene::Scene& scene, const SceneTextures& textures)
    : terrain_(*scene.terrain), mesh_(terrain_), tiles_(scene, mesh_), detail_(textures[terrain_.detail]) {
    if (detail_ == 0) return;
    constexpr float texelsPerMetre = 62.0f;
    const formats::Image& image = scene.textures[terrain_.detail].image;
    detailRepeatsPerMetre_ = texelsPerMetre / glm::vec2(image.width, image.height);
}

void TerrainPass::add(const Stage& stage) {
    mesh_.choose(stage.view, patches_);
    tiles_.provide(patches_, patches_.size());
    for (const SeenPatch& seen : patches_) addPatch(stage, seen);
}

void TerrainPass::prepareAhead(const View& view) {
    mesh_.chooseAhead(view, patches_);
    tiles_.provide(patches_, 1);
    tiles_.endFrame();
}

void TerrainPass::addPatch(const Stage& stage, const SeenPatch& seen) {
    const View& view = stage.view;
    DrawList& list = stage.solids;
    const Patch& patch = seen.patch;
    const uint32_t first = list.nextVertex();
    const auto triangles = mesh_.triangulate(view, patch, list);

    const float q = terrain_.squareSize;
    const bool detailed = detail_ != 0 && seen.sight == Sight::Clear && !view.mirror;
    const float detailReach = detailed ? q * view.focalLength / 64.0f - std::floor(q / 2.0f) : 0.0f;
    const glm::vec2 corner = terrain_.toWorld(patch.corner);
    // Whole repeats are taken off, since far from the origin they would leave a float no room for the fraction.
    const glm::vec2 detailStart(glm::fract(glm::dvec2(patch.corner) * double{q} * glm::dvec2(detailRepeatsPerMetre_)));
    for (Vertex& vertex : list.verticesFrom(first)) {
        const glm::vec2 within = glm::vec2(vertex.position) - corner;
        vertex.uv = GroundBaker::uvOf(patch, within / (q * static_cast<float>(patch.squares())));
        vertex.color = {0, 0, 0, 255};
        if (seen.distance >= detailReach) continue;
        vertex.secondUv = detailStart + within * detailRepeatsPerMetre_;
        vertex.color = toBytes({glm::vec3(1.0f - glm::distance(vertex.position, view.origin) / detailReach), 1.0f});
    }

    // The ground ends on a sphere, not at a far plane, so that hills do not come and go as the camera turns.
    const bool whole = mesh_.boundsOf(patch).farthestFrom(view.origin) < view.drawDistance;
    const auto beyond = [&](glm::vec3 point) { return glm::distance(point, view.origin) - view.drawDistance; };
    Material material{.base = seen.sight == Sight::Clear ? tiles_.textureOf(patch) : 0, .ground = true};
    for (const bool nearby : {true, false}) {
        if (nearby && seen.distance >= detailReach) continue;
        for (const std::array<uint32_t, 3>& triangle : triangles) {
            const auto strength = [&](size_t k) { return list.vertices[triangle[k]].color.r; };
            if (((strength(0) | strength(1) | strength(2)) != 0) != nearby) continue;
            if (whole) {
                list.addTriangle(triangle[0], triangle[1], triangle[2]);
            } else {
                list.addTriangleWhere(triangle, beyond);
            }
        }
        material.second = nearby ? detail_ : 0;
        list.endRun(stage.fogger.finish(material), seen.distance + (nearby ? 0.0f : 0.01f) + 1.0f);
    }
    stage.fogger.fogVertices(list.verticesFrom(first), material);
}

}  // namespace render
