#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"
#include "render/passes/building_parts.h"

namespace render {

/// Unset if the camera is outdoors, or nothing can be said.
[[nodiscard]] std::optional<Room> roomOf(const View& view);

class InteriorPass {
public:
    /// Both must outlive this.
    InteriorPass(const scene::Scene& scene, const SceneTextures& textures);

    void add(const Stage& stage) const;

private:
    const SceneTextures& textures_;
    std::vector<std::vector<std::vector<BuildingPart>>> parts_;  ///< For each level of each model.
};

}  // namespace render
