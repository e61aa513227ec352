#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"

namespace app {

int commands::list(const Request& request) {
    scene::Library library = openLibrary(request);
    tell(library.takeProblems());
    Json missions = Json::array();
    for (const scene::MissionSource& source : library.missions()) {
        missions.push_back({{"name", source.name()}, {"file", source.file.label()}, {"bundled", source.bundled}});
        if (!request.json)
            printLine(fmt::format("{:<28} {}", source.name(), source.bundled ? "(bundled)" : source.file.label()));
    }
    if (request.json) printJson({{"missions", missions}});
    return 0;
}

}  // namespace app
