#pragma once

#include "render/cull/cutout.h"
#include "render/draw/stage.h"
#include "render/gl/textures.h"
#include "render/passes/shape_parts.h"
#include "scene/stand_ins/stand_ins.h"

namespace render {

class ShapePass {
public:
    /// Both must outlive this.
    ShapePass(const scene::Scene& scene, const SceneTextures& textures, const RenderTuning& tuning);

    void add(const Stage& stage) const;

private:
    /// Shapes that stand close together, so that those out of view are dismissed many at a time.
    struct Group {
        base::Box bounds;
        std::vector<const scene::ShapeInstance*> shapes;
    };

    struct Model {
        const scene::ShapeModel& source;
        const SceneTextures& textures;
        std::vector<std::vector<ShapeParts>> details;
        std::vector<const Cutout*> cutouts{};  ///< For each material, or for none. Null where it has no use.

        Model(const scene::ShapeModel& shapeModel, const SceneTextures& itsTextures);
    };

    static void addShape(const Stage& stage, const Model& model, const scene::ShapeInstance& shape, bool moves);
    void addFigure(const Stage& stage, glm::vec3 feet) const;

    std::map<scene::TextureId, Cutout> cutouts_;
    std::vector<Model> models_;
    std::vector<Group> groups_;
    scene::Figure figure_ = scene::makeFigure();
    SceneTextures figureTextures_;
    Model figureModel_{figure_.model, figureTextures_};
};

}  // namespace render
