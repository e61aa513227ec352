#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"
#include "render/passes/water_sheet.h"

namespace render {

/// The picture that water of one height mirrors.
struct Reflection {
    float height = 0.0f;
    GLuint texture = 0;
};

class WaterPass {
public:
    /// Both must outlive this.
    WaterPass(const scene::Scene& scene, const SceneTextures& textures);

    /// Finds the water that a view sees. The other calls then go by that, and must be given the same view.
    void survey(const View& view, const Culler& culler);

    /// The nearest water that the view looks down on, unless fog hides it all.
    [[nodiscard]] std::optional<MirrorPlane> chooseMirror(const View& view) const;

    void add(const Stage& stage, const std::optional<Reflection>& reflection, DrawList& list) const;

private:
    const SceneTextures& textures_;
    std::vector<float> textureAlphas_;  ///< For each block, the mean of its surface texture.
    std::vector<WaterSheet> sheets_;    ///< For each block.
};

}  // namespace render
