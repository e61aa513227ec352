#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/console/fit_text.h"
#include "app/console/output.h"
#include "app/mission/opening.h"

namespace app {
namespace {

Json objectOf(const std::vector<std::pair<std::string, float>>& numbers) {
    Json json = Json::object();
    for (const auto& [name, value] : numbers) json[name] = toJson(value);
    return json;
}

}  // namespace

int commands::fit(const FitOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission mission(library, options.mission, options.fog.look);
    // The whole scene is needed, since the starting camera is chosen by what it sees.
    const scene::Scene scene = mission.load().get();
    const std::string& file = mission.text.mission.file;
    const glm::vec3 eye(glm::vec2(scene.start.position), options.cameraZ.value_or(scene.start.position.z));
    const fog::Atmosphere own = render::atmosphereOf(scene, mission.settings, options.fog.time);
    const analysis::Fit fit = analysis::fitToMission(scene, own, eye, options.model, file);

    const auto warn = [&](const std::string& message) { report({file, 0, base::Severity::Warning, "", message}); };
    if (scene.loadReport.terrainIsStandIn)
        warn("its terrain is missing, so the rays end on a stand-in. Name the game's folder with --game.");
    if (!fit.meetsTerrain) warn("no terrain is within sight of the camera, so the rays end in the air round it");
    if (!scene.cells.cells().empty()) warn("its fog cells are left out of the fit");
    if (!options.json) {
        for (const std::string& line : describeFit(fit, own.sky.fogColor)) printLine(line);
        return 0;
    }
    Json foreign = Json::array();
    for (const analysis::ForeignFit& each : fit.foreign) {
        foreign.push_back({{"renderer", each.renderer},
                           {"kind", each.kind},
                           {"numbers", objectOf(each.numbers)},
                           {"rms", toJson(each.error.rms)},
                           {"worst", toJson(each.error.worst)}});
    }
    printJson({{"model", fit.model},
               {"settings", objectOf(fit.settings)},
               {"rms", toJson(fit.error.rms)},
               {"worst", toJson(fit.error.worst)},
               {"camera", toJson(eye)},
               {"others", foreign}});
    return 0;
}

}  // namespace app
