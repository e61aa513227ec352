#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "analysis/check/field_values.h"
#include "analysis/map/poster.h"
#include "analysis/viewshed/sight_text.h"
#include "app/commands/commands.h"
#include "app/commands/sight_scene.h"
#include "app/console/output.h"
#include "app/mission/sight_queries.h"
#include "app/picture/picture_file.h"

namespace app {
namespace {

Json exposureJson(const analysis::Exposure& exposure) {
    return {{"reach", toJson(exposure.reach)}, {"area", exposure.area}, {"areaWithoutFog", exposure.areaWithoutFog}};
}

std::string exposureFigures(const analysis::Exposure& exposure) {
    return fmt::format("reach {:.0f} m, area {}, without fog {}", exposure.reach, analysis::areaText(exposure.area),
                       analysis::areaText(exposure.areaWithoutFog));
}

}  // namespace

int commands::sight(const SightOptions& options) {
    const SightScene world(options.mission, options.fog.look);
    const OpenMission& mission = world.mission();
    const scene::LoadReport& loadReport = world.scene().loadReport;
    const std::vector<analysis::Target> targets = world.targetsAt(options.question.targets);
    analysis::requireDrawable(mission.sky, mission.look.distances, world.file());
    const analysis::SightRule rule =
        sightRuleOf(world.scene(), mission.settings, options.fog.time, options.question.limit);
    const analysis::ObserverGrid& grid = options.question.observers;
    const std::vector<analysis::Viewshed> viewsheds =
        analysis::Viewshed::trace(world.rays(), world.file(), targets, rule.range(), grid);
    if (!world.scene().terrain)
        report({world.file(), 0, base::Severity::Note, "",
                "has no terrain, so there are observers only on and over its interiors"});
    if (!options.output.empty())
        savePicture(options.output, analysis::drawPoster(world.rays(), mission.text, viewsheds, rule));

    Json figures = Json::array();
    std::vector<analysis::Coverage> coverages;
    for (const analysis::Viewshed& each : viewsheds) {
        const analysis::Target& target = each.target();
        const analysis::Coverage& coverage = coverages.emplace_back(each.evaluate(rule));
        figures.push_back({{"id", target.id}, {"position", toJson(target.aim())}});
        figures.back().update(exposureJson(coverage.onFoot));
        figures.back()["air"] = exposureJson(coverage.inAir);
        if (options.json) continue;
        printLine(fmt::format("{}: {}{}", target.id.empty() ? target.title() : target.id,
                              exposureFigures(coverage.onFoot),
                              loadReport.terrainIsStandIn ? " (the fog's own limit)" : ""));
        if (grid.air > 0.0f)
            printLine(
                fmt::format("  with observers up to {:g} m in the air: {}", grid.air, exposureFigures(coverage.inAir)));
    }
    const std::string caveats = analysis::viewshedCaveats(world.scene(), viewsheds, coverages);
    world.reportCaveats(caveats);
    const std::string balance = analysis::balanceText(viewsheds, coverages, loadReport);
    if (options.json) {
        printJson({{"targets", figures},
                   {"groundIsStandIn", loadReport.terrainIsStandIn},
                   {"missingBuildings", loadReport.missingInteriors.size()},
                   {"gameType", world.scene().gameType},
                   {"balance", balance},
                   {"caveats", caveats}});
    } else if (!balance.empty()) {
        printLine(balance);
    }
    return 0;
}

}  // namespace app
