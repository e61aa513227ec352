#include "app/mission/sight_queries.h"

#include <fmt/format.h>

#include "app/console/output.h"

namespace app {

analysis::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time, float limit) {
    return {render::atmosphereOf(scene, settings, time), settings.switches.cellBlend(),
            settings.switches.fog ? limit : 1.0f, settings.switches.dropsObjects};
}

analysis::FogSetup fogSetupOf(const scene::Scene& scene, const formats::Object& sky, const Look& look, double time,
                              float limit) {
    return {sky, look.distances, look.storm, time, sightRuleOf(scene, look.settings(sky), time, limit)};
}

analysis::Place namedPlace(const std::string& id, const formats::Mission& mission, const scene::Scene& scene) {
    const analysis::Place place = analysis::findPlace(analysis::findPlaces(mission, scene), id, mission.file);
    if (!place.isInGameType) {
        report({mission.file, place.line, base::Severity::Warning, "",
                fmt::format("{} is not in the game type {}, so it is not drawn; --game-type {} shows it", place.id,
                            scene.gameType, place.gameTypes.front())});
    }
    return place;
}

}  // namespace app
