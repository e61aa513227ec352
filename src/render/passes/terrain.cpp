#include "render/passes/terrain.h"

namespace render {

void TerrainPass::survey(const View& view, const Culler& culler) {
    patches_ = patchesSeen(view, ground_.bounds, culler);
    tiles_ = ground_.tiles.provide(patches_);
}

void TerrainPass::add(const Stage& stage) {
    if (std::exchange(era_, stage.store.era()) != stage.store.era()) meshes_.clear();
    const GroundLens lens(stage.view, ground_.bounds);
    PatchWriter writer(stage, ground_.detail);
    for (size_t i = 0; i < patches_.size(); ++i) {
        const Patch& patch = patches_[i].patch;
        PatchMesh& mesh = meshes_[{patch.corner.x, patch.corner.y, patch.level, lens.key()}];
        const VertexStore::Range kept = stage.store.keep({&mesh}, [&] {
            mesh = cutter_.cut(lens, patch);
            const PatchMapping mapping(terrain_, ground_.detail, patch);
            for (const glm::vec3 position : std::exchange(mesh.positions, {}))
                stage.store.add(mapping.formAt(position), {});
        });
        writer.write({patches_[i], ground_.bounds.boundsOf(patch), mesh, kept, tiles_[i]});
    }
}

}  // namespace render
