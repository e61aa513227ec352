#include "app/sighting.h"

#include "app/output.h"

namespace app {

analysis::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time, float limit) {
    return {render::atmosphereOf(scene, settings, time), settings.switches.cellBlend(),
            settings.switches.fog ? limit : 1.0f};
}

analysis::Target targetOf(const Where& where, const formats::Mission& mission) {
    return where.place.empty() ? analysis::Target{where.point} : analysis::findPlace(mission, where.place).target();
}

void reportViewshedCaveats(const std::string& file, const scene::LoadReport& loadReport) {
    const std::string doubts = analysis::viewshedCaveats(loadReport);
    if (!doubts.empty())
        tell({file, 0, base::Severity::Warning, "missing-asset", doubts + " Name the game's folder with --game."});
}

}  // namespace app
