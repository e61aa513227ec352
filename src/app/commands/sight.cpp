#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "analysis/check/field_values.h"
#include "analysis/map/poster.h"
#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/picture.h"
#include "app/sighting.h"

namespace app {
namespace {

std::vector<analysis::Target> targetsOf(const Request& request, const formats::Mission& mission) {
    std::vector<analysis::Target> targets;
    targets.reserve(request.targets.size());
    for (const Where& where : request.targets) targets.push_back(targetOf(where, mission));
    if (targets.empty()) targets = analysis::flagsAmong(analysis::findPlaces(mission));
    if (!targets.empty()) return targets;
    throw base::InputError(
        mission.file, "has no flags, so name a target: --target X,Y,Z, or --target with an id from fogdemo places");
}

}  // namespace

int commands::sight(const Request& request) {
    scene::Library library = openLibrary(request);
    const OpenMission mission(library, request);
    const std::string& file = mission.text.mission.file;
    const std::vector<analysis::Target> targets = targetsOf(request, mission.text.mission);
    analysis::requireDrawable(mission.settings.atmosphere.sky, mission.sky, file);
    const float range = sightRuleOf({}, mission.settings, request.frame.time).range();
    analysis::requireFewObservers(file, targets.size(), range, request.observers.step);

    const scene::Scene scene = mission.survey();
    reportViewshedCaveats(file, scene.loadReport);
    if (!scene.terrain)
        tell({file, 0, base::Severity::Note, "", "has no terrain, so the observers stand on top of its buildings"});
    const scene::RayCaster rays(scene);
    const analysis::SightRule rule = sightRuleOf(scene, mission.settings, request.frame.time, request.sightLimit);
    std::vector<analysis::Viewshed> lines;
    lines.reserve(targets.size());
    for (const analysis::Target& target : targets) lines.emplace_back(scene, rays, target, range, request.observers);
    if (!request.output.empty())
        savePicture(request.output, analysis::drawPoster(scene, rays, mission.text, lines, rule));

    Json figures = Json::array();
    for (const analysis::Viewshed& each : lines) {
        const analysis::Target& target = each.target();
        const analysis::Coverage sight = each.evaluate(rule);
        figures.push_back({{"id", target.id},
                           {"position", toJson(target.point)},
                           {"reach", toJson(sight.reach)},
                           {"area", sight.area},
                           {"areaWithoutFog", sight.areaWithoutFog}});
        if (request.json) continue;
        printLine(fmt::format("{}: reach {:.0f} m, area {}, without fog {}",
                              target.id.empty() ? target.title() : target.id, sight.reach,
                              analysis::areaText(sight.area), analysis::areaText(sight.areaWithoutFog)));
    }
    if (request.json) {
        printJson({{"targets", figures},
                   {"groundIsStandIn", scene.loadReport.terrainIsStandIn},
                   {"missingBuildings", scene.loadReport.missingInteriors.size()}});
    }
    return 0;
}

}  // namespace app
