#pragma once

#include "render/fogger.h"
#include "render/textures.h"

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

    /// The nearest water that the view looks down on, unless fog hides it all.
    [[nodiscard]] std::optional<MirrorPlane> chooseMirror(const View& view);

    void add(const View& view, const Fogger& fogger, const std::optional<Reflection>& reflection, DrawList& list);

private:
    /// Fills `sheet_` with the still surface of the block and its repeats, as far as the view sees it.
    void buildSheet(const View& view, const scene::Water& water);
    void addRepeat(const View& view, const scene::Water& water, glm::vec2 corner);

    const SceneTextures& textures_;
    std::vector<float> textureAlphas_;  ///< For each block, the mean of its surface texture.
    DrawList sheet_{DrawList::Ties::AsAdded};
    std::array<std::vector<float>, 2> lines_;
    std::vector<uint32_t> gridVertices_;
};

}  // namespace render
