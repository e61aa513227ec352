// Shapes: trees, rocks, equipment and the figure of a player. This culls each, and chooses its level of detail (LOD);
// mesh_recorder.h then lights and fogs its meshes.
#pragma once

#include "render/passes/shapes/mesh_recorder.h"
#include "scene/stand_ins/stand_ins.h"

namespace render {

class ShapePass {
public:
    /// `scene` must outlive this.
    ShapePass(const scene::Scene& scene, const gl::TextureUploader& uploader, const SoftwareOptimizations& software);

    void record(const PassContext& context) const;

private:
    /// The shapes in one cell of a grid over the map, so that they can be culled together.
    struct Cluster {
        base::Box bounds;
        std::vector<const scene::ShapeInstance*> shapes;
    };

    struct Model {
        const scene::ShapeModel& source;
        std::vector<std::vector<MeshParts>> meshesByLod;

        explicit Model(const scene::ShapeModel& shapeModel);
    };

    void recordShape(const PassContext& context, const scene::ShapeInstance& shape, bool isFigure) const;
    void recordFigure(const PassContext& context, glm::vec3 feet) const;

    std::vector<Model> models_;
    std::vector<Cluster> clusters_;
    AlphaTrimming trimming_;
    // The figure is no part of the scene.
    scene::Figure figure_ = scene::makeFigure();
    SceneTextures figureTextures_;
    Model figureModel_{figure_.model};
};

}  // namespace render
