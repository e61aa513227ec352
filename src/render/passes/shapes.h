#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"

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

    void addShape(const Stage& stage, const scene::ShapeInstance& shape) const;

    const SceneTextures& textures_;
    std::vector<Group> groups_;
};

}  // namespace render
