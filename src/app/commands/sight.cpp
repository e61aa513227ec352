#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "analysis/check/field_values.h"
#include "analysis/map/poster.h"
#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/mission/sight_queries.h"
#include "app/picture/picture_file.h"

namespace app {
namespace {

std::vector<analysis::Target> targetsOf(const commands::SightOptions& options, const formats::Mission& mission) {
    std::vector<analysis::Target> targets;
    targets.reserve(options.targets.size());
    for (const Location& location : options.targets) targets.push_back(targetOf(location, mission));
    if (targets.empty()) targets = analysis::flagsAmong(analysis::findPlaces(mission));
    if (!targets.empty()) return targets;
    throw base::InputError(
        mission.file, "has no flags, so name a target: --target X,Y,Z, or --target with an id from fogdemo places");
}

}  // namespace

int commands::sight(const SightOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission mission(library, options.mission, options.fog.look);
    const std::string& file = mission.text.mission.file;
    const std::vector<analysis::Target> targets = targetsOf(options, mission.text.mission);
    analysis::requireDrawable(mission.sky, mission.distances, file);
    const float range = sightRuleOf({}, mission.settings, options.fog.time).range();
    analysis::requireFewObservers(file, targets.size(), range, options.observers.step);

    const scene::Scene scene = mission.loadGeometry();
    reportViewshedCaveats(file, scene.loadReport);
    if (!scene.terrain)
        report({file, 0, base::Severity::Note, "", "has no terrain, so the observers stand on top of its interiors"});
    const scene::RayCaster rays(scene);
    const analysis::SightRule rule = sightRuleOf(scene, mission.settings, options.fog.time, options.limit);
    std::vector<analysis::Viewshed> viewsheds;
    viewsheds.reserve(targets.size());
    for (const analysis::Target& target : targets)
        viewsheds.emplace_back(scene, rays, target, range, options.observers);
    if (!options.output.empty())
        savePicture(options.output, analysis::drawPoster(scene, rays, mission.text, viewsheds, rule));

    Json figures = Json::array();
    for (const analysis::Viewshed& each : viewsheds) {
        const analysis::Target& target = each.target();
        const analysis::Coverage coverage = each.evaluate(rule);
        figures.push_back({{"id", target.id},
                           {"position", toJson(target.point)},
                           {"reach", toJson(coverage.reach)},
                           {"area", coverage.area},
                           {"areaWithoutFog", coverage.areaWithoutFog}});
        if (options.json) continue;
        printLine(fmt::format("{}: reach {:.0f} m, area {}, without fog {}",
                              target.id.empty() ? target.title() : target.id, coverage.reach,
                              analysis::areaText(coverage.area), analysis::areaText(coverage.areaWithoutFog)));
    }
    if (options.json) {
        printJson({{"targets", figures},
                   {"groundIsStandIn", scene.loadReport.terrainIsStandIn},
                   {"missingBuildings", scene.loadReport.missingInteriors.size()}});
    }
    return 0;
}

}  // namespace app
