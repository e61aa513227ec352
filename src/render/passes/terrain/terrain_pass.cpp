#include "render/passes/terrain/terrain_pass.h"

namespace render {

const Horizon* TerrainPass::beginView(const View& view) {
    const ScreenSpaceError& error = lodCamera_.emplace(view, resources_.bounds, resources_.errors).allowedError;
    const bool hasHorizon =
        view.settings.switches.horizonCulling &&
        resources_.horizon.build(view, [&](float distance) { return error.errorPerMetreAt(distance); });
    return hasHorizon ? &resources_.horizon : nullptr;
}

void TerrainPass::cull(const View& view, const Culler& culler) {
    patches_ = selectPatches(view, resources_.bounds, culler);
    tiles_ = resources_.tiles.tilesFor(patches_);
}

void TerrainPass::record(const PassContext& context) {
    VertexCache& cache = context.caches.terrain;
    // A new LOD camera needs new meshes, so the cached ones would only be uploaded for nothing. The two sides of a
    // comparison may take turns with two LOD cameras, and then both keep their meshes.
    if (lodCamera_ != lastLodCameras_[0] && lodCamera_ != lastLodCameras_[1]) cache.drop();
    lastLodCameras_ = {lodCamera_, lastLodCameras_[0]};
    if (cacheGeneration_ != cache.generation()) meshes_.clear();
    cacheGeneration_ = cache.generation();

    PatchRecorder recorder(context, resources_.detail);
    for (size_t i = 0; i < patches_.size(); ++i) {
        const Patch& patch = patches_[i].patch;
        PatchMesh& mesh = meshes_[{patch.corner.x, patch.corner.y, patch.level, *lodCamera_}];
        const VertexCache::Range vertices = cache.findOrAdd({&mesh}, [&] {
            mesh = tessellator_.tessellate(*lodCamera_, patch);
            const PatchMapping mapping(*context.view.scene.terrain, resources_.detail, patch);
            // The cache holds the positions from here on.
            for (const glm::vec3 position : std::exchange(mesh.positions, {}))
                cache.add(mapping.attributesAt(position), {});
        });
        recorder.record({patches_[i], resources_.bounds.of(patch), mesh, vertices, tiles_[i]});
    }
}

}  // namespace render
