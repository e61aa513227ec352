#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"
#include "render/passes/building_parts.h"

namespace render {

class InteriorPass {
public:
    /// Both must outlive this.
    InteriorPass(const scene::Scene& scene, const SceneTextures& textures);

    /// Tells `cover` what the buildings hide.
    void survey(const View& view, const Culler& culler, Cover& cover) const;
    void add(const Stage& stage) const;

private:
    /// Calls `visit` with each building that may show.
    template <typename Visit>
    void forEachSeen(const View& view, const Culler& culler, const Visit& visit) const;

    const SceneTextures& textures_;
    std::vector<std::vector<std::vector<BuildingPart>>> parts_;  ///< For each level of each model.
};

}  // namespace render
