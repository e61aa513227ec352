#include "app/commands/sight_scene.h"

#include <fmt/format.h>

#include "app/console/output.h"
#include "app/mission/sight_queries.h"

namespace app {

SightScene::SightScene(const MissionOptions& options, const Look& look)
    : library_(openLibrary(options)),
      mission_(library_, options, look),
      scene_(mission_.loadGeometry()),
      rays_(scene_) {}

analysis::Target SightScene::targetAt(const Location& location) const {
    if (!location.place.empty()) return namedPlace(location.place, mission_.text.mission, scene_).target();
    if (!location.onTerrain) return {location.point};
    if (!scene_.terrain) throw base::InputError(file(), "has no terrain, so --to needs X,Y,Z");
    return {{glm::vec2(location.point), scene_.terrain->heightAt(location.point)}};
}

std::vector<analysis::Target> SightScene::targetsAt(std::span<const Location> locations) const {
    std::vector<analysis::Target> targets;
    targets.reserve(locations.size());
    for (const Location& location : locations) targets.push_back(targetAt(location));
    if (targets.empty()) targets = analysis::defaultTargets(analysis::findPlaces(mission_.text.mission, scene_));
    if (!targets.empty()) return targets;
    throw base::InputError(
        file(), fmt::format("has no flags, objectives or generators{}, so name a target: --target X,Y,Z, or --target "
                            "with an id from fogdemo places",
                            scene_.gameType == scene::allGameTypes ? "" : " in the game type " + scene_.gameType));
}

void SightScene::reportCaveats(const std::string& caveats) const {
    if (caveats.empty()) return;
    const char* advice = scene_.loadReport.files.empty() ? "" : " Name the game's folder with --game.";
    report({file(), 0, base::Severity::Warning, "", caveats + advice});
}

}  // namespace app
