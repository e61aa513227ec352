#include "app/sighting.h"

#include "app/output.h"

namespace app {

survey::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time, float limit) {
    return {render::atmosphereOf(scene, settings, time), settings.switches.cellBlend(),
            settings.switches.fog ? limit : 1.0f};
}

survey::Target targetOf(const Where& where, const formats::Mission& mission) {
    return where.place.empty() ? survey::Target{where.point} : survey::findPlace(mission, where.place).target();
}

void tellOfDoubts(const std::string& file, const scene::Shortfall& shortfall) {
    const std::string doubts = survey::doubtsOfSight(shortfall);
    if (!doubts.empty())
        tell({file, 0, base::Severity::Warning, "missing-asset", doubts + " Name the game's folder with --game."});
}

}  // namespace app
