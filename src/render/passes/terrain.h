#pragma once

#include <map>

#include "render/draw/stage.h"
#include "render/ground/tiles.h"
#include "render/passes/patch_writer.h"

namespace render {

/// What all views share of the terrain.
struct Ground {
    GroundBounds bounds;
    GroundTiles tiles;
    GroundDetail detail;

    /// `scene` must have a terrain, and outlive this.
    Ground(const scene::Scene& scene, const SceneTextures& textures, const TextureUploader& uploader)
        : bounds(*scene.terrain), tiles(scene, bounds, uploader), detail(scene, textures) {}
};

class TerrainPass {
public:
    /// Both must outlive this.
    TerrainPass(const scene::Terrain& terrain, Ground& ground)
        : terrain_(terrain), ground_(ground), cutter_(terrain, ground.bounds) {}

    /// Finds the patches that a view sees, and puts their tiles on the card.
    void survey(const View& view, const Culler& culler);
    /// Those patches. It calls no GL, and changes nothing that is shared.
    void add(const Stage& stage);

private:
    using MeshKey = std::tuple<int, int, int, decltype(std::declval<GroundLens>().key())>;

    const scene::Terrain& terrain_;
    Ground& ground_;
    GroundCutter cutter_;
    std::vector<SeenPatch> patches_;
    std::vector<GLuint> tiles_;            ///< For each of those.
    std::map<MeshKey, PatchMesh> meshes_;  ///< Those that the store has in this era; it holds their positions.
    uint64_t era_ = 0;
};

}  // namespace render
