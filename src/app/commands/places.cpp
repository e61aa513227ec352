#include "analysis/places.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"

namespace app {
namespace {

std::string placeLine(const analysis::Place& place) {
    const glm::vec3 at = place.pose.position;
    std::string line =
        fmt::format("{:<20} {:<28} line {}", place.id, fmt::format("{:g},{:g},{:g}", at.x, at.y, at.z), place.line);
    if (!place.label.empty()) line += "  " + place.label;
    if (!place.gameTypes.empty()) line += fmt::format("  (only in {})", fmt::join(place.gameTypes, ", "));
    constexpr float noticeableFall = 0.05f;
    if (at.z - place.rest.position.z > noticeableFall)
        line += fmt::format("  (falls to a height of {:g} m)", place.rest.position.z);
    if (place.rest.isUncertain) line += "  (stays put, since its support may be missing)";
    return line;
}

}  // namespace

int commands::places(const PlacesOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission mission(library, options.mission);
    Json places = Json::array();
    for (const analysis::Place& place : analysis::findPlaces(mission.text.mission, mission.loadGeometry())) {
        places.push_back({{"id", place.id},
                          {"kind", analysis::nameOf(place.kind)},
                          {"team", place.team},
                          {"label", place.label},
                          {"position", toJson(place.pose.position)},
                          {"line", place.line},
                          {"gameTypes", place.gameTypes},
                          {"restPosition", toJson(place.rest.position)},
                          {"restIsUncertain", place.rest.isUncertain}});
        if (!options.json) printLine(placeLine(place));
    }
    if (options.json) printJson({{"places", places}});
    if (!options.json && places.empty())
        printLine(mission.text.title() + " has no flags, equipment, spawns or cameras.");
    return 0;
}

}  // namespace app
