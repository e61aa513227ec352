#include "render/passes/terrain.h"

#include <algorithm>
#include <cmath>

namespace render {

TerrainPass::TerrainPass(const scene::Scene& scene, const SceneTextures& textures)
    : terrain_(*scene.terrain),
      bounds_(terrain_),
      mesh_(terrain_, bounds_),
      tiles_(scene, bounds_),
      detail_(textures[terrain_.detail]) {
    if (detail_ == 0) return;
    constexpr float texelsPerMetre = 62.0f;
    const formats::Image& image = scene.textures[terrain_.detail].image;
    detailRepeatsPerMetre_ = texelsPerMetre / glm::vec2(image.width, image.height);
    detailIsGrey_ = std::ranges::all_of(image.pixels, [](formats::Pixel texel) {
        return std::abs(texel.r - texel.g) <= 1 && std::abs(texel.b - texel.g) <= 1;
    });
}

void TerrainPass::add(const Stage& stage) {
    mesh_.choose(stage.view, stage.culler, patches_);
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
    const auto triangles = mesh_.triangulate(view, stage.culler, patch, list);

    const float q = terrain_.squareSize;
    const bool detailed = detail_ != 0 && !view.mirror && !view.settings.switches.fogView;
    // Combiners can carry only a grey past the fog texture, and nothing past the veil.
    const FogPath path = stage.fogger.finish({.ground = true}).path;
    const bool detailApart = path == FogPath::TextureAndVeil || (path == FogPath::Texture && !detailIsGrey_);
    const float detailReach = detailed ? q * view.focalLength / 64.0f - std::floor(q / 2.0f) : 0.0f;
    const glm::vec2 corner = terrain_.toWorld(patch.corner);
    // Whole repeats are taken off, since far from the origin they would leave a float no room for the fraction.
    const glm::vec2 detailStart(glm::fract(glm::dvec2(patch.corner) * double{q} * glm::dvec2(detailRepeatsPerMetre_)));
    for (Vertex& vertex : list.verticesFrom(first)) {
        const glm::vec2 within = glm::vec2(vertex.position) - corner;
        vertex.uv = within / (q * static_cast<float>(patch.squares()));
        vertex.color = {0, 0, 0, 255};
        if (seen.distance >= detailReach) continue;
        vertex.secondUv = detailStart + within * detailRepeatsPerMetre_;
        const float fade = std::max(1.0f - glm::distance(vertex.position, view.origin) / detailReach, 0.0f);
        const float strength = fade * stage.fogger.detailLeftAt(vertex.position);
        vertex.color = toBytes({glm::vec3(strength), path == FogPath::Texture ? strength : 1.0f});
    }

    // The ground ends on a sphere, not at a far plane, so that hills do not come and go as the camera turns.
    const bool whole = bounds_.boundsOf(patch).farthestFrom(view.origin) < view.drawDistance;
    const auto beyond = [&](glm::vec3 point) { return glm::distance(point, view.origin) - view.drawDistance; };
    const auto finishOf = [&](const std::array<uint32_t, 3>& triangle) {
        base::Box box;
        bool nearby = false;
        for (const uint32_t index : triangle) {
            box.add(list.vertices[index].position);
            nearby = nearby || list.vertices[index].color.r != 0;
        }
        if (nearby) return Finish::Detailed;
        return seen.sight == Sight::Fogged || stage.culler.isFoggedAt(box.distanceTo(view.origin)) ? Finish::Fogged
                                                                                                   : Finish::Plain;
    };
    for (auto& sorted : sorted_) sorted.clear();
    for (const std::array<uint32_t, 3>& triangle : triangles)
        sorted_[static_cast<size_t>(finishOf(triangle))].push_back(triangle);

    const auto addRun = [&](Finish finish, const Material& material, float order) {
        for (const std::array<uint32_t, 3>& triangle : sorted_[static_cast<size_t>(finish)]) {
            if (whole) {
                list.addTriangle(triangle[0], triangle[1], triangle[2]);
            } else {
                list.addTriangleWhere(triangle, beyond);
            }
        }
        list.endRun(material, order);
    };
    const Material bare = stage.fogger.finish({.ground = true});
    // Wholly fogged ground has no tile, but the engine's detail can show on it all the same.
    const Material plain =
        stage.fogger.finish({.base = seen.sight == Sight::Clear ? tiles_.textureOf(patch) : detail_, .ground = true});
    // Objects hide ground more often than it hides them, so it goes a little late. What is wholly fogged goes last.
    const float order = 1.3f * seen.distance + 20.0f;
    if (detailApart) {
        addRun(Finish::Detailed, plain, order);
        addRun(Finish::Detailed,
               {.second = detail_,
                .blend = Blend::TimesTwice,
                .role = FogRole::None,
                .ground = true,
                .writesDepth = false},
               order + 0.005f);
    } else {
        Material withDetail = plain;
        withDetail.second = detail_;
        withDetail.detailLast = stage.fogger.detailComesLast();
        addRun(Finish::Detailed, withDetail, order);
    }
    addRun(Finish::Plain, plain, order + 0.01f);
    addRun(Finish::Fogged, bare, 1.3f * view.drawDistance + 20.0f);
    stage.fogger.fogVertices(list.verticesFrom(first), bare);
}

}  // namespace render
