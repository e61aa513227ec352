// Fogs the meshes of the patches that one view sees, and records them with their textures.
#pragma once

#include "render/passes/pass_context.h"
#include "render/passes/terrain/quadtree.h"
#include "render/passes/terrain/tessellator.h"
#include "render/software/terrain_triangles.h"

namespace render {

/// The fine texture that is multiplied over the nearby terrain.
struct DetailTexture {
    GLuint name = 0;
    bool isGrey = true;
    glm::vec2 repeatsPerMetre{0.0f};

    DetailTexture(const scene::Scene& scene, const SceneTextures& textures);
};

/// Gives the points of one patch their coordinates in its tile and in the detail texture.
class PatchMapping {
public:
    PatchMapping(const scene::Terrain& terrain, const DetailTexture& detail, const Patch& patch);

    [[nodiscard]] StaticAttributes attributesAt(glm::vec3 position) const {
        const glm::vec2 offset = glm::vec2(position) - corner_;
        return {position, offset / width_, detailStart_ + offset * detailRepeatsPerMetre_};
    }

private:
    glm::vec2 corner_;
    float width_;
    glm::vec2 detailStart_;
    glm::vec2 detailRepeatsPerMetre_;
};

/// A patch with all that it takes to draw it.
struct PreparedPatch {
    const SelectedPatch& selected;
    base::Box bounds;
    const PatchMesh& mesh;
    VertexCache::Range vertices;
    GLuint tile;  ///< 0 if the patch is fully fogged.
};

class PatchRecorder {
public:
    /// Both must outlive this.
    PatchRecorder(const PassContext& context, const DetailTexture& detail);

    void record(const PreparedPatch& patch);

private:
    using Triangle = std::span<const uint32_t, 3>;

    /// Gives each vertex the strength of the detail texture there, and then its fog.
    void shadeVertices(const PreparedPatch& patch, VertexSpans vertices) const;
    [[nodiscard]] TerrainShading shadingOf(const PreparedPatch& patch, float distance, bool hasDetail) const;
    /// Culls the patch's clusters, and puts each triangle that is left in `trianglesByShading_`.
    void sortTriangles(const PreparedPatch& patch, VertexSpans vertices, TerrainShading patchShading);
    void recordClipped(const PreparedPatch& patch, VertexSpans vertices, Triangle triangle);
    /// The run that draws a patch's triangles with that shading.
    [[nodiscard]] DrawList::Run runFor(const PreparedPatch& patch, TerrainShading shading) const;
    [[nodiscard]] DrawList::Run detailOverlayFor(const PreparedPatch& patch) const;

    const PassContext& context_;
    const View& view_;
    const DetailTexture& detail_;
    Material untextured_;
    /// Combiners can carry only a grey detail past the fog texture, and none past the secondary colour. Otherwise the
    /// detail is an overlay: the triangles are drawn a second time.
    bool detailIsOverlay_;
    float detailDistance_ = 0.0f;  ///< The detail has faded out at this many metres.
    TerrainTriangleClassifier classifier_;
    std::array<std::vector<uint32_t>, terrainShadingCount> trianglesByShading_;
};

}  // namespace render
