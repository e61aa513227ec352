#include "render/passes/terrain/patch_recorder.h"

#include <algorithm>
#include <cmath>

namespace render {
namespace {

/// Objects hide terrain more often than it hides them, so it is drawn a little later than its distance asks.
float terrainSortKey(float distance) { return 1.3f * distance + 20.0f; }

// These are added to a patch's sort key, to put its own runs in order.
constexpr float detailOverlayKey = 0.005f;  // It must follow the triangles that it lies on.
constexpr float withoutDetailKey = 0.01f;   // These triangles are farther away than those with detail.
constexpr float clippedKey = 0.02f;         // And these are the farthest.

bool includesDetail(TerrainShading shading) {
    return shading == TerrainShading::TileAndDetail || shading == TerrainShading::TileAndDetailWithoutFog;
}

/// The engine's rule: the detail reaches to where a grid square covers 64 pixels, less half a square.
float detailDistanceOf(const View& view) {
    const float squareSize = view.scene.terrain->squareSize;
    return squareSize * view.focalLength / 64.0f - std::floor(squareSize / 2.0f);
}

}  // namespace

DetailTexture::DetailTexture(const scene::Scene& scene, const SceneTextures& textures)
    : name(textures[scene.terrain->detail]) {
    if (name == 0) return;
    constexpr float texelsPerMetre = 62.0f;
    const formats::Image& image = scene.textures[scene.terrain->detail].image;
    repeatsPerMetre = texelsPerMetre / glm::vec2(image.width, image.height);
    isGrey = std::ranges::all_of(image.pixels, [](formats::Pixel texel) {
        return std::abs(texel.r - texel.g) <= 1 && std::abs(texel.b - texel.g) <= 1;
    });
}

PatchMapping::PatchMapping(const scene::Terrain& terrain, const DetailTexture& detail, const Patch& patch)
    : corner_(terrain.toWorld(patch.corner)),
      width_(terrain.squareSize * static_cast<float>(patch.squares())),
      // Whole repeats are taken off, since far from the origin they would leave a float no room for the fraction.
      detailStart_(
          glm::fract(glm::dvec2(patch.corner) * double{terrain.squareSize} * glm::dvec2(detail.repeatsPerMetre))),
      detailRepeatsPerMetre_(detail.repeatsPerMetre) {}

PatchRecorder::PatchRecorder(const PassContext& context, const DetailTexture& detail)
    : context_(context),
      view_(context.view),
      detail_(detail),
      untextured_(context.fog.withFog({.isTerrain = true})),
      detailIsOverlay_(untextured_.path == FogPath::TextureAndSecondaryColor ||
                       (untextured_.path == FogPath::Texture && !detail.isGrey)),
      detailDistance_(detail.name != 0 && view_.lod.terrainDetail ? detailDistanceOf(view_) : 0.0f),
      classifier_(view_, context.culler, context.software,
                  untextured_.path == FogPath::Texture ? context.fogTexture : nullptr) {}

void PatchRecorder::shadeVertices(const PreparedPatch& patch, VertexSpans vertices) const {
    // Where the fog texture alone brings the fog, the combiners read the detail's strength from alpha.
    const bool strengthInAlpha = untextured_.path == FogPath::Texture;
    std::ranges::fill(vertices.colors, glm::u8vec4(0, 0, 0, strengthInAlpha ? 0 : 255));
    std::ranges::fill(vertices.fogColors, classifier_.opaqueFogColor());
    for (size_t i = 0; patch.selected.distance < detailDistance_ && i < vertices.size(); ++i) {
        const float fade = 1.0f - glm::distance(vertices.positions[i], view_.origin) / detailDistance_;
        if (fade <= 0.0f) continue;
        const float strength = fade * context_.fog.detailStrengthAt(vertices.positions[i]);
        vertices.colors[i] = toBytes({glm::vec3(strength), strengthInAlpha ? strength : 1.0f});
    }
    context_.fog.fogEachVertex(vertices, untextured_);
}

TerrainShading PatchRecorder::shadingOf(const PreparedPatch& patch, float distance, bool hasDetail) const {
    if (hasDetail) return TerrainShading::TileAndDetail;
    return patch.tile == 0 || context_.culler.isFullyFoggedAt(distance) ? TerrainShading::FogOnly
                                                                        : TerrainShading::Tile;
}

DrawList::Run PatchRecorder::runFor(const PreparedPatch& patch, TerrainShading shading) const {
    // Fully fogged terrain is cheap to shade, so it goes last, where it can share batches.
    const float lastKey = terrainSortKey(view_.drawDistance);
    if (shading == TerrainShading::FogOnly) return {untextured_, lastKey};
    if (shading == TerrainShading::FogColorOnly)
        return {
            {.path = FogPath::SecondaryColor, .isClearColor = classifier_.opaqueFogColor() == view_.fogPlan.clearColor},
            lastKey};

    // A fully fogged patch has no tile, but the engine's detail shows on it all the same. Any texture will then do.
    Material material = context_.fog.withFog({.base = patch.tile != 0 ? patch.tile : detail_.name, .isTerrain = true});
    const bool skipsFog = shading == TerrainShading::TileWithoutFog ||
                          (shading == TerrainShading::TileAndDetailWithoutFog && !detailIsOverlay_);
    if (skipsFog) material.path = FogPath::ClearTexture;
    if (includesDetail(shading) && !detailIsOverlay_) {
        material.second = detail_.name;
        material.detailAfterFog = view_.fogPlan.detailAfterFog;
    }
    return {material, terrainSortKey(patch.selected.distance) + (includesDetail(shading) ? 0.0f : withoutDetailKey)};
}

DrawList::Run PatchRecorder::detailOverlayFor(const PreparedPatch& patch) const {
    return {{.second = detail_.name,
             .blend = Blend::Modulate2x,
             .role = FogRole::None,
             .isTerrain = true,
             .writesDepth = false},
            terrainSortKey(patch.selected.distance) + detailOverlayKey};
}

// The terrain ends on a sphere, not at a far plane, so that hills do not come and go as the camera turns. A triangle
// that crosses the sphere is clipped, and its new vertices are streamed.
void PatchRecorder::recordClipped(const PreparedPatch& patch, VertexSpans vertices, Triangle triangle) {
    base::Box box;
    for (const uint32_t index : triangle) box.add(vertices.positions[index]);
    if (context_.culler.hides(box)) return;
    DrawList& list = context_.lists.opaque;
    const uint32_t first = list.nextVertex();
    for (const uint32_t index : triangle) list.vertices.push_back({vertices.positions[index]});
    DrawList::Polygon polygon{{first, first + 1, first + 2}};
    list.clip(polygon,
              [&](const Vertex& vertex) { return glm::distance(vertex.position, view_.origin) - view_.drawDistance; });

    changeAsSpans(list.verticesFrom(first), [&](VertexSpans spans) { shadeVertices(patch, spans); });
    const PatchMapping mapping(*view_.scene.terrain, detail_, patch.selected.patch);
    bool anyDetail = false;
    for (Vertex& vertex : list.verticesFrom(first)) {
        const StaticAttributes attributes = mapping.attributesAt(vertex.position);
        vertex.uv = attributes.uv;
        vertex.secondUv = attributes.secondUv;
        anyDetail = anyDetail || vertex.color.r != 0;
    }
    const auto addRun = [&](DrawList::Run run) {
        run.sortKey += clippedKey;
        list.addPolygon(polygon);
        list.endRun(run);
    };
    addRun(runFor(patch, shadingOf(patch, box.distanceTo(view_.origin), anyDetail)));
    if (anyDetail && detailIsOverlay_) addRun(detailOverlayFor(patch));
}

void PatchRecorder::sortTriangles(const PreparedPatch& patch, VertexSpans vertices, TerrainShading patchShading) {
    for (std::vector<uint32_t>& triangles : trianglesByShading_) triangles.clear();
    const auto add = [&](TerrainShading shading, std::span<const uint32_t> indices) {
        std::vector<uint32_t>& triangles = trianglesByShading_[static_cast<size_t>(shading)];
        triangles.insert(triangles.end(), indices.begin(), indices.end());
    };
    const auto isInsideSphere = [&](const base::Box& box) {
        return box.farthestFrom(view_.origin) < view_.drawDistance;
    };
    const auto isOutsideSphere = [&](uint32_t index) {
        return glm::distance(vertices.positions[index], view_.origin) >= view_.drawDistance;
    };
    const bool classifies = classifier_.isEnabled();
    const std::span<const uint32_t> indices = patch.mesh.indices;
    if (!classifies && isInsideSphere(patch.bounds)) return add(patchShading, indices);

    constexpr size_t indicesPerCluster = 3 * PatchMesh::clusterSize;
    for (size_t cluster = 0; cluster < patch.mesh.clusterBounds.size(); ++cluster) {
        if (context_.culler.hides(patch.mesh.clusterBounds[cluster])) continue;
        const bool clusterIsInside = isInsideSphere(patch.mesh.clusterBounds[cluster]);
        const size_t end = std::min((cluster + 1) * indicesPerCluster, indices.size());
        for (size_t i = cluster * indicesPerCluster; i < end; i += 3) {
            const Triangle triangle(&indices[i], 3);
            if (!clusterIsInside && std::ranges::any_of(triangle, isOutsideSphere)) {
                if (!std::ranges::all_of(triangle, isOutsideSphere)) recordClipped(patch, vertices, triangle);
            } else if (!classifies) {
                add(patchShading, triangle);
            } else if (const auto shading = classifier_.classify(vertices, triangle, patchShading, patch.tile != 0)) {
                add(*shading, triangle);
            }
        }
    }
}

void PatchRecorder::record(const PreparedPatch& patch) {
    const VertexSpans vertices = context_.caches.terrain.use(patch.vertices, /*withFogCoords=*/true);
    shadeVertices(patch, vertices);
    const float distance = patch.selected.distance;
    sortTriangles(patch, vertices, shadingOf(patch, distance, distance < detailDistance_));

    DrawList& list = context_.lists.opaque;
    const auto endCachedRun = [&](DrawList::Run run) {
        run.source = VertexSource::TerrainCache;
        list.endRun(run);
    };
    for (size_t i = 0; i < terrainShadingCount; ++i) {
        const auto shading = static_cast<TerrainShading>(i);
        const std::span<const uint32_t> indices = trianglesByShading_[i];
        if (indices.empty()) continue;
        list.addTriangles(indices, patch.vertices.first);
        endCachedRun(runFor(patch, shading));
        if (!detailIsOverlay_ || !includesDetail(shading)) continue;
        // Where the detail has no strength, the overlay's factor of 128 / 255 * 2 would brighten complete fog by a
        // level.
        for (size_t k = 0; k < indices.size(); k += 3) {
            const Triangle triangle(&indices[k], 3);
            if (showsDetail(vertices, triangle)) list.addTriangles(triangle, patch.vertices.first);
        }
        endCachedRun(detailOverlayFor(patch));
    }
}

}  // namespace render
