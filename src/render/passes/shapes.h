#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"
#include "scene/stand_ins/stand_ins.h"

namespace render {

class ShapePass {
public:
    /// Both must outlive this.
    ShapePass(const scene::Scene& scene, const SceneTextures& textures);

    void add(const Stage& stage) const;

private:
    /// Shapes that stand close together, so that those out of view are dismissed many at a time.
    struct Group {
        base::Box bounds;
        std::vector<const scene::ShapeInstance*> shapes;
    };

    void addFigure(const Stage& stage, glm::vec3 feet) const;

    const SceneTextures& textures_;
    std::vector<Group> groups_;
    scene::Figure figure_ = scene::makeFigure();
    SceneTextures figureTextures_{figure_.textures};
};

}  // namespace render
