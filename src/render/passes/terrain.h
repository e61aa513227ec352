#pragma once

#include <map>

#include "render/draw/stage.h"
#include "render/ground/mesh.h"
#include "render/ground/tiles.h"
#include "render/passes/patch_writer.h"

namespace render {

class TerrainPass {
public:
    /// `scene` must have a terrain, and outlive this.
    TerrainPass(const scene::Scene& scene, const SceneTextures& textures);

    [[nodiscard]] GroundTolerance toleranceOf(const View& view) const { return {view, terrain_, bounds_}; }

    void add(const Stage& stage);
    /// Once a frame, while the card is busy: bakes a little of what the camera may see next.
    void prepareAhead(const View& view);

private:
    using MeshKey = std::tuple<int, int, int, decltype(std::declval<GroundLens>().key())>;

    const scene::Terrain& terrain_;
    GroundBounds bounds_;
    GroundCutter cutter_;
    GroundTiles tiles_;
    GroundDetail detail_;
    std::map<MeshKey, PatchMesh> meshes_;  ///< Those that the store has in this era; it holds their positions.
    uint64_t era_ = 0;
};

}  // namespace render
