#pragma once

#include "render/fogger.h"
#include "render/ground_tiles.h"

namespace render {

class TerrainPass {
public:
    /// `scene` must have a terrain, and outlive this.
    TerrainPass(const scene::Scene& scene, const SceneTextures& textures);

    void add(const Stage& stage);
    /// Once a frame, while the card is busy: bakes a little of what the camera may see next.
    void prepareAhead(const View& view);

private:
    void addPatch(const Stage& stage, const SeenPatch& seen);

    const scene::Terrain& terrain_;
    TerrainMesh mesh_;
    GroundTiles tiles_;
    GLuint detail_;
    glm::vec2 detailRepeatsPerMetre_{0.0f};
    std::vector<SeenPatch> patches_;
};

}  // namespace render
