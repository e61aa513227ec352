#include "render/passes/terrain.h"

namespace render {

TerrainPass::TerrainPass(const scene::Scene& scene, const SceneTextures& textures)
    : terrain_(*scene.terrain),
      bounds_(terrain_),
      cutter_(terrain_, bounds_),
      tiles_(scene, bounds_),
      detail_(scene, textures) {}

void TerrainPass::add(const Stage& stage) {
    if (std::exchange(era_, stage.store.era()) != stage.store.era()) meshes_.clear();
    const std::vector<SeenPatch> patches = patchesSeen(stage.view, bounds_, stage.culler);
    tiles_.provide(patches, patches.size());
    const GroundLens lens(stage.view, bounds_);
    PatchWriter writer(stage, detail_);
    for (const SeenPatch& seen : patches) {
        const Patch& patch = seen.patch;
        PatchMesh& mesh = meshes_[{patch.corner.x, patch.corner.y, patch.level, lens.key()}];
        const VertexStore::Range kept = stage.store.keep({&mesh}, [&] {
            mesh = cutter_.cut(lens, patch);
            const PatchMapping mapping(terrain_, detail_, patch);
            for (const glm::vec3 position : std::exchange(mesh.positions, {}))
                stage.store.add(mapping.formAt(position), {0, 0, 0, 255});
        });
        writer.write(
            {seen, bounds_.boundsOf(patch), mesh, kept, seen.sight == Sight::Clear ? tiles_.textureOf(patch) : 0});
    }
}

void TerrainPass::prepareAhead(const View& view) {
    tiles_.provide(patchesAhead(view, bounds_), 1);
    tiles_.endFrame();
}

}  // namespace render
