#include <fmt/format.h>

#include "analysis/places.h"

#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"

namespace app {

int commands::places(const PlacesOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission mission(library, options.mission);
    Json places = Json::array();
    for (const analysis::Place& place : analysis::findPlaces(mission.text.mission)) {
        const glm::vec3 at = place.pose.position;
        places.push_back({{"id", place.id},
                          {"kind", analysis::nameOf(place.kind)},
                          {"team", place.team},
                          {"label", place.label},
                          {"position", toJson(at)},
                          {"line", place.line}});
        if (options.json) continue;
        printLine(fmt::format("{:<20} {:<28} line {}{}{}", place.id, fmt::format("{:g},{:g},{:g}", at.x, at.y, at.z),
                              place.line, place.label.empty() ? "" : "  ", place.label));
    }
    if (options.json) printJson({{"places", places}});
    if (!options.json && places.empty())
        printLine(mission.text.title() + " has no flags, equipment, spawns or cameras.");
    return 0;
}

}  // namespace app
