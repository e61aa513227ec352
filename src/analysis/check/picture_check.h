// Finds where the game will light the terrain or draw the clouds otherwise than a mapper would expect.
#pragma once

#include "analysis/check/finding.h"
#include "scene/scene.h"

namespace analysis {

[[nodiscard]] std::vector<Finding> checkSuns(const formats::Mission& mission);
/// `scene` tells whether the Sky's material list has clouds.
[[nodiscard]] std::vector<Finding> checkWind(const formats::Mission& mission, const formats::Object& sky,
                                             const scene::SkyTextures& textures);

}  // namespace analysis
