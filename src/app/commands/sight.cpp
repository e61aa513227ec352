#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/picture.h"
#include "app/sighting.h"
#include "survey/map/poster.h"
#include "survey/sky_fields.h"

namespace app {
namespace {

std::vector<survey::Target> targetsOf(const Request& request, const formats::Mission& mission) {
    std::vector<survey::Target> targets;
    targets.reserve(request.targets.size());
    for (const Where& where : request.targets) targets.push_back(targetOf(where, mission));
    if (targets.empty()) targets = survey::flagsAmong(survey::findPlaces(mission));
    if (!targets.empty()) return targets;
    throw base::InputError(
        mission.file, "has no flags, so name a target: --target X,Y,Z, or --target with an id from fogdemo places");
}

}  // namespace

int commands::sight(const Request& request) {
    scene::Library library = openLibrary(request);
    const OpenMission mission(library, request);
    const std::string& file = mission.text.mission.file;
    const std::vector<survey::Target> targets = targetsOf(request, mission.text.mission);
    survey::requireDrawable(mission.settings.atmosphere.sky, mission.sky, file);
    const float range = sightRuleOf({}, mission.settings, request.frame.time).range();
    survey::requireFewWatchers(file, targets.size(), range, request.watchers.step);

    const scene::Scene scene = mission.survey();
    tellOfDoubts(file, scene.shortfall);
    if (!scene.terrain)
        tell({file, 0, base::Severity::Note, "", "has no terrain, so the watchers stand on top of its buildings"});
    const scene::RayCaster rays(scene);
    const survey::SightRule rule = sightRuleOf(scene, mission.settings, request.frame.time, request.sightLimit);
    std::vector<survey::Sightlines> lines;
    lines.reserve(targets.size());
    for (const survey::Target& target : targets) lines.emplace_back(scene, rays, target, range, request.watchers);
    if (!request.output.empty())
        savePicture(request.output, survey::drawPoster(scene, rays, mission.text, lines, rule));

    Json figures = Json::array();
    for (const survey::Sightlines& each : lines) {
        const survey::Target& target = each.target();
        const survey::Sight sight = each.judge(rule);
        figures.push_back({{"id", target.id},
                           {"position", toJson(target.point)},
                           {"reach", toJson(sight.reach)},
                           {"area", sight.area},
                           {"areaWithoutFog", sight.areaWithoutFog}});
        if (request.json) continue;
        printLine(fmt::format("{}: reach {:.0f} m, area {}, without fog {}",
                              target.id.empty() ? target.title() : target.id, sight.reach, survey::areaText(sight.area),
                              survey::areaText(sight.areaWithoutFog)));
    }
    if (request.json) {
        printJson({{"targets", figures},
                   {"groundIsStandIn", scene.shortfall.groundIsStandIn},
                   {"missingBuildings", scene.shortfall.missingBuildings.size()}});
    }
    return 0;
}

}  // namespace app
