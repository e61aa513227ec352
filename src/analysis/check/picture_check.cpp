#include "analysis/check/picture_check.h"

#include <fmt/core.h>

#include <algorithm>

#include "scene/sky.h"

namespace analysis {

std::vector<Finding> checkSuns(const formats::Mission& mission) {
    if (mission.first("TerrainBlock") == nullptr || mission.first("Sun") == nullptr) return {};
    const auto finding = [&](const formats::Object& sun, base::Severity severity, std::string message) {
        return std::vector<Finding>{
            {{mission.file, sun.lineOf("direction"), severity, "sun-direction", std::move(message)}}};
    };
    if (std::ranges::all_of(scene::readSuns(mission), &scene::Sun::isVertical)) {
        return finding(*mission.first("Sun"), base::Severity::Warning,
                       "the Sun shines straight up or down. The game gives the terrain no light from such a Sun, not "
                       "even its ambient light, so the terrain is black. Tilt it, as with direction = \"0.1 0 -1\".");
    }
    if (mission.engine != formats::Engine::Tribes2) return {};
    for (const formats::Object& object : mission.objects) {
        if (!object.isA("Sun")) continue;
        const scene::Sun sun = scene::readSun(object);
        const int axis = sun.mainAxis();
        if (sun.isVertical() || (axis == 0 && sun.direction.x > 0.0f)) continue;
        return finding(object, base::Severity::Note,
                       fmt::format("the Sun shines mainly toward {}{}. Unless it shines mainly toward +X, the Tribes 2 "
                                   "engine of 2001 puts the light and shade of the hills in the wrong places. A later "
                                   "patch may have mended that, so fogdemo shows them in the right places. Look at "
                                   "the terrain in the game.",
                                   sun.direction[axis] > 0.0f ? '+' : '-', axis == 0 ? 'X' : 'Y'));
    }
    return {};
}

std::vector<Finding> checkWind(const formats::Mission& mission, const formats::Object& sky,
                               const scene::SkyTextures& textures) {
    const scene::SkyBox box = scene::readSkyBox(sky);
    // A material list that is missing has stand-in clouds, and so counts as one with clouds.
    if (box.wind != glm::vec2(0.0f) || textures.clouds.front() == scene::noTexture) return {};
    return {{{mission.file, sky.lineOf("windVelocity"), base::Severity::Note, "no-wind",
              "windVelocity is 0 along both X and Y. The game divides by that speed, so its clouds may vanish; "
              "fogdemo draws them standing still. For still clouds, write windVelocity = \"1 0 0\" and set each "
              "cloudSpeed to 0."},
             "windvelocity"}};
}

}  // namespace analysis
