// The terrain. In each view:
//
// 1. quadtree.h chooses the patches, smaller ones nearer the camera;
// 2. tile_cache.h gives each its baked texture;
// 3. tessellator.h gives each a mesh that is just fine enough, which the vertex cache then keeps;
// 4. patch_recorder.h fogs those meshes and records them.
#pragma once

#include <map>

#include "render/passes/terrain/patch_recorder.h"
#include "render/passes/terrain/tile_cache.h"

namespace render {

/// What all views share of the terrain.
struct TerrainResources {
    PatchBounds bounds;
    MeshErrors errors;
    TileCache tiles;
    DetailTexture detail;
    Horizon horizon;  ///< Only the main view uses it.

    /// `scene` must have a terrain, and outlive this.
    TerrainResources(const scene::Scene& scene, const SceneTextures& textures, const gl::TextureUploader& uploader)
        : bounds(*scene.terrain),
          errors(*scene.terrain),
          tiles(scene, bounds, uploader),
          detail(scene, textures),
          horizon(*scene.terrain) {}
};

/// Each view needs its own. Call the functions in the order in which they are declared.
class TerrainPass {
public:
    /// Both must outlive this.
    TerrainPass(const scene::Terrain& terrain, TerrainResources& resources)
        : resources_(resources), tessellator_(terrain, resources.errors) {}

    /// Chooses the view's level of detail, and returns the horizon that goes with it, or null if there can be none.
    [[nodiscard]] const Horizon* beginView(const View& view);
    /// Selects the patches, and uploads their tiles.
    void cull(const View& view, const Culler& culler);
    void record(const PassContext& context);

private:
    struct MeshKey {
        int x = 0;
        int y = 0;
        int level = 0;
        LodCamera camera;

        auto operator<=>(const MeshKey&) const = default;
    };

    TerrainResources& resources_;
    Tessellator tessellator_;
    std::optional<LodCamera> lodCamera_;
    std::array<std::optional<LodCamera>, 2> lastLodCameras_;  ///< Of the last two frames, the later first.
    std::vector<SelectedPatch> patches_;
    std::vector<GLuint> tiles_;  ///< One for each of those patches.
    /// The meshes whose vertices are in the vertex cache. They are dropped when it is.
    std::map<MeshKey, PatchMesh> meshes_;
    uint64_t cacheGeneration_ = 0;
};

}  // namespace render
