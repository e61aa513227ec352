#pragma once

#include "render/draw/stage.h"
#include "render/ground/tiles.h"

namespace render {

class TerrainPass {
public:
    /// `scene` must have a terrain, and outlive this.
    TerrainPass(const scene::Scene& scene, const SceneTextures& textures);

    void add(const Stage& stage);
    /// Once a frame, while the card is busy: bakes a little of what the camera may see next.
    void prepareAhead(const View& view);

private:
    /// What a triangle needs besides its fog: the baked tile and the detail, the tile alone, or nothing.
    enum class Finish { Detailed, Plain, Fogged };

    void addPatch(const Stage& stage, const SeenPatch& seen);

    const scene::Terrain& terrain_;
    GroundBounds bounds_;
    TerrainMesh mesh_;
    GroundTiles tiles_;
    GLuint detail_;
    bool detailIsGrey_ = true;
    glm::vec2 detailRepeatsPerMetre_{0.0f};
    std::vector<SeenPatch> patches_;
    std::array<std::vector<std::array<uint32_t, 3>>, 3> sorted_;  ///< A patch's triangles, by Finish.
};

}  // namespace render
