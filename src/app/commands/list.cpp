#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"

namespace app {

int commands::list(const ListOptions& options) {
    scene::Library library = openLibrary(options.games);
    report(library.takeProblems());
    Json missions = Json::array();
    for (const scene::MissionSource& source : library.missions()) {
        missions.push_back({{"name", source.name()}, {"file", source.file.label()}, {"bundled", source.bundled}});
        if (!options.json)
            printLine(fmt::format("{:<28} {}", source.name(), source.bundled ? "(bundled)" : source.file.label()));
    }
    if (options.json) printJson({{"missions", missions}});
    return 0;
}

}  // namespace app
