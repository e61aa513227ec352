#include "app/mission/sight_queries.h"

#include "app/console/output.h"

namespace app {

analysis::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time, float limit) {
    return {render::atmosphereOf(scene, settings, time), settings.switches.cellBlend(),
            settings.switches.fog ? limit : 1.0f};
}

analysis::Target targetOf(const Location& location, const formats::Mission& mission) {
    return location.place.empty() ? analysis::Target{location.point}
                                  : analysis::findPlace(mission, location.place).target();
}

void reportViewshedCaveats(const std::string& file, const scene::LoadReport& loadReport) {
    const std::string caveats = analysis::viewshedCaveats(loadReport);
    if (!caveats.empty())
        report({file, 0, base::Severity::Warning, "missing-asset", caveats + " Name the game's folder with --game."});
}

}  // namespace app
