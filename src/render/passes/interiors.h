#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"

namespace render {

class InteriorPass {
public:
    /// Both must outlive this.
    InteriorPass(const scene::Scene& scene, const SceneTextures& textures);

    void add(const Stage& stage) const;

private:
    /// A surface, with what it takes to dismiss it.
    struct Face {
        const formats::InteriorSurface* surface;
        glm::vec4 plane;
        glm::vec3 centre;
        glm::vec3 halfSize;
    };

    void addInterior(const Stage& stage, const scene::InteriorInstance& instance) const;

    const SceneTextures& textures_;
    /// For each level of each model, in an order that keeps those of one material together.
    std::vector<std::vector<std::vector<Face>>> faces_;
};

}  // namespace render
