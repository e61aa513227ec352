#include "render/passes/patch_writer.h"

#include <algorithm>
#include <cmath>

namespace render {

GroundDetail::GroundDetail(const scene::Scene& scene, const SceneTextures& textures)
    : texture(textures[scene.terrain->detail]) {
    if (texture == 0) return;
    constexpr float texelsPerMetre = 62.0f;
    const formats::Image& image = scene.textures[scene.terrain->detail].image;
    repeatsPerMetre = texelsPerMetre / glm::vec2(image.width, image.height);
    isGrey = std::ranges::all_of(image.pixels, [](formats::Pixel texel) {
        return std::abs(texel.r - texel.g) <= 1 && std::abs(texel.b - texel.g) <= 1;
    });
}

PatchMapping::PatchMapping(const scene::Terrain& terrain, const GroundDetail& detail, const Patch& patch)
    : corner_(terrain.toWorld(patch.corner)),
      width_(terrain.squareSize * static_cast<float>(patch.squares())),
      // Whole repeats are taken off, since far from the origin they would leave a float no room for the fraction.
      detailStart_(
          glm::fract(glm::dvec2(patch.corner) * double{terrain.squareSize} * glm::dvec2(detail.repeatsPerMetre))),
      detailRepeatsPerMetre_(detail.repeatsPerMetre) {}

PatchWriter::PatchWriter(const Stage& stage, const GroundDetail& detail)
    : stage_(stage),
      view_(stage.view),
      detail_(detail),
      bare_(stage.fogger.finish({.ground = true})),
      detailApart_(bare_.path == FogPath::TextureAndVeil || (bare_.path == FogPath::Texture && !detail.isGrey)) {
    const Switches& switches = view_.settings.switches;
    const float q = view_.scene.terrain->squareSize;
    if (detail.texture != 0 && !view_.mirror && !switches.fogView)
        detailReach_ = q * view_.focalLength / 64.0f - std::floor(q / 2.0f);
    if (bare_.path == FogPath::Texture && switches.fogCulling && !switches.wire &&
        (stage.software.clearFogSkipping || stage.software.opaqueFogSkipping))
        extremes_.emplace(*stage.groundFog);
}

void PatchWriter::tint(const ReadyPatch& patch, Points points) const {
    const bool inAlpha = bare_.path == FogPath::Texture;
    const glm::u8vec4 veil = extremes_ ? extremes_->opaqueColor() : glm::u8vec4(0);
    std::ranges::fill(points.colors, glm::u8vec4(0, 0, 0, inAlpha ? 0 : 255));
    std::ranges::fill(points.veils, veil);
    for (size_t i = 0; patch.seen.distance < detailReach_ && i < points.size(); ++i) {
        const float fade = 1.0f - glm::distance(points.positions[i], view_.origin) / detailReach_;
        if (fade <= 0.0f) continue;
        const float strength = fade * stage_.fogger.detailLeftAt(points.positions[i]);
        points.colors[i] = toBytes({glm::vec3(strength), inAlpha ? strength : 1.0f});
    }
    stage_.fogger.fogVertices(points, bare_);
}

PatchWriter::Finish PatchWriter::finishOf(const ReadyPatch& patch, float distance, bool detailed) const {
    if (detailed) return Finish::Detail;
    return patch.tile == 0 || stage_.culler.isFoggedAt(distance) ? Finish::FogAlone : Finish::Tile;
}

void PatchWriter::sortFinely(const ReadyPatch& patch, Points points, Triangle triangle) {
    const std::array corners{points.positions[triangle[0]], points.positions[triangle[1]],
                             points.positions[triangle[2]]};
    // One that is nearly edge on stays, since rounding its corners to the picture may turn it over.
    const glm::vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const glm::vec3 ray = corners[0] - view_.origin;
    const float away = glm::dot(normal, ray);
    const SoftwareOptimizations& software = stage_.software;
    if (software.triangleCulling && away > 0.0f && away * away > 1e-4f * glm::dot(normal, normal) * glm::dot(ray, ray))
        return;
    base::Box box;
    for (const glm::vec3 corner : corners) box.add(corner);
    if (software.triangleCulling && stage_.culler.hides(box)) return;

    const bool detailed =
        !software.detailSkipping
            ? patch.seen.distance < detailReach_
            : std::ranges::any_of(triangle, [&](uint32_t index) { return points.colors[index].r != 0; });
    Finish finish =
        finishOf(patch, software.opaqueFogSkipping ? box.distanceTo(view_.origin) : patch.seen.distance, detailed);
    const glm::vec2 a = points.fogCoords[triangle[0]];
    const glm::vec2 b = points.fogCoords[triangle[1]];
    const glm::vec2 c = points.fogCoords[triangle[2]];
    const FogExtremes::Kind kind = extremes_
                                       ? extremes_->kindOf(glm::min(a, glm::min(b, c)), glm::max(a, glm::max(b, c)))
                                       : FogExtremes::Kind::Mixed;
    if (software.opaqueFogSkipping && kind == FogExtremes::Kind::Opaque && finish != Finish::Detail)
        finish = Finish::FogColor;
    if (software.clearFogSkipping && kind == FogExtremes::Kind::Clear && finish == Finish::Tile)
        finish = Finish::TileInTheClear;
    if (software.clearFogSkipping && kind == FogExtremes::Kind::Clear && finish == Finish::Detail && !detailApart_)
        finish = Finish::DetailInTheClear;
    std::vector<uint32_t>& sorted = sorted_[static_cast<size_t>(finish)];
    sorted.insert(sorted.end(), triangle.begin(), triangle.end());
}

template <typename Add>
void PatchWriter::forEachLayer(const ReadyPatch& patch, Finish finish, const Add& add) const {
    // Objects hide ground more often than it hides them, so it goes a little late. What is wholly fogged goes last.
    const float order = 1.3f * patch.seen.distance + 20.0f;
    const float lastOrder = 1.3f * view_.drawDistance + 20.0f;
    if (finish == Finish::FogAlone) return add(bare_, lastOrder);
    if (finish == Finish::FogColor)
        return add(Material{.path = FogPath::Veil, .blank = extremes_->opaqueColor() == view_.fogColor()}, lastOrder);

    // Wholly fogged ground has no tile, but the engine's detail can show on it all the same.
    Material material = stage_.fogger.finish({.base = patch.tile != 0 ? patch.tile : detail_.texture, .ground = true});
    if (finish == Finish::DetailInTheClear || finish == Finish::TileInTheClear) material.path = FogPath::ClearTexture;
    if (finish == Finish::Tile || finish == Finish::TileInTheClear) return add(material, order + 0.01f);
    if (!detailApart_) {
        material.second = detail_.texture;
        material.detailLast = stage_.fogger.detailComesLast();
        return add(material, order);
    }
    add(material, order);
    add(Material{.second = detail_.texture,
                 .blend = Blend::TimesTwice,
                 .role = FogRole::None,
                 .ground = true,
                 .writesDepth = false},
        order + 0.005f);
}

// The ground ends on a sphere, not at a far plane, so that hills do not come and go as the camera turns.
void PatchWriter::addRim(const ReadyPatch& patch, Points points, Triangle triangle) {
    base::Box box;
    for (const uint32_t index : triangle) box.add(points.positions[index]);
    if (stage_.culler.hides(box)) return;
    DrawList& list = stage_.solids;
    const uint32_t first = list.nextVertex();
    for (const uint32_t index : triangle) list.vertices.push_back({points.positions[index]});
    DrawList::Outline outline{{first, first + 1, first + 2}};
    list.cut(outline,
             [&](const Vertex& vertex) { return glm::distance(vertex.position, view_.origin) - view_.drawDistance; });

    const std::span<Vertex> vertices = list.verticesFrom(first);
    tintAsPoints(vertices, [&](Points some) { tint(patch, some); });
    const PatchMapping mapping(*view_.scene.terrain, detail_, patch.seen.patch);
    bool detailed = false;
    for (Vertex& vertex : vertices) {
        const Form form = mapping.formAt(vertex.position);
        vertex.uv = form.uv;
        vertex.secondUv = form.secondUv;
        detailed = detailed || vertex.color.r != 0;
    }
    forEachLayer(patch, finishOf(patch, box.distanceTo(view_.origin), detailed),
                 [&](const Material& material, float order) {
                     list.addOutline(outline);
                     list.endRun(material, order + 0.02f);
                 });
}

void PatchWriter::write(const ReadyPatch& patch) {
    const Points points = stage_.store.tint(patch.kept, true);
    tint(patch, points);
    for (std::vector<uint32_t>& sorted : sorted_) sorted.clear();
    std::vector<uint32_t>& unsorted =
        sorted_[static_cast<size_t>(finishOf(patch, patch.seen.distance, patch.seen.distance < detailReach_))];
    const SoftwareOptimizations& software = stage_.software;
    const bool fine =
        software.triangleCulling || software.detailSkipping || software.clearFogSkipping || software.opaqueFogSkipping;
    const auto isWithin = [&](const base::Box& box) { return box.farthestFrom(view_.origin) < view_.drawDistance; };
    const auto reachesPast = [&](uint32_t index) {
        return glm::distance(points.positions[index], view_.origin) >= view_.drawDistance;
    };

    std::span<const uint32_t> left = patch.mesh.indices;
    if (!fine && isWithin(patch.bounds)) {
        unsorted.assign(left.begin(), left.end());
        left = {};
    }
    for (auto group = patch.mesh.groups.begin(); !left.empty(); ++group) {
        const std::span<const uint32_t> indices = left.first(std::min(left.size(), 3 * PatchMesh::groupSize));
        left = left.subspan(indices.size());
        if (stage_.culler.hides(*group)) continue;
        const bool within = isWithin(*group);
        for (size_t i = 0; i < indices.size(); i += 3) {
            const Triangle triangle(&indices[i], 3);
            if (!within && std::ranges::any_of(triangle, reachesPast)) {
                if (!std::ranges::all_of(triangle, reachesPast)) addRim(patch, points, triangle);
            } else if (fine) {
                sortFinely(patch, points, triangle);
            } else {
                unsorted.insert(unsorted.end(), triangle.begin(), triangle.end());
            }
        }
    }
    for (size_t finish = 0; finish < finishes; ++finish) {
        if (sorted_[finish].empty()) continue;
        forEachLayer(patch, static_cast<Finish>(finish), [&](const Material& material, float order) {
            // Where the detail has no strength, its second pass would brighten complete fog by one level.
            for (size_t i = 0; i < sorted_[finish].size(); i += 3) {
                const Triangle triangle(&sorted_[finish][i], 3);
                const auto detailed = [&](uint32_t index) { return points.colors[index].r != 0; };
                if (material.blend != Blend::TimesTwice || std::ranges::any_of(triangle, detailed))
                    stage_.solids.addTriangles(triangle, patch.kept.first);
            }
            stage_.solids.endKeptRun(material, order);
        });
    }
}

}  // namespace render
