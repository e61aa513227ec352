#include "analysis/solve/solve.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "analysis/check/field_values.h"
#include "analysis/viewshed/sight_text.h"
#include "app/commands/commands.h"
#include "app/commands/sight_scene.h"
#include "app/console/output.h"
#include "app/console/usage_error.h"
#include "app/mission/sight_queries.h"
#include "base/system/process.h"

namespace app {
namespace {

void printSolutions(const std::vector<analysis::Solution>& solutions) {
    for (const analysis::Solution& solution : solutions) {
        printLine(solution.summary);
        if (solution.settings.empty()) continue;
        std::string arguments;
        for (const formats::FieldEdit& edit : solution.settings)
            arguments += " --set " + base::system::shellWord(edit.name + '=' + edit.value);
        printLine(" " + arguments);
        printLine(fmt::format("  This changes the map's fog by {:.1f}% (root mean square).", 100.0f * solution.change));
    }
}

Json solutionsJson(const std::vector<analysis::Solution>& solutions) {
    Json list = Json::array();
    for (const analysis::Solution& solution : solutions) {
        Json settings = Json::object();
        for (const formats::FieldEdit& edit : solution.settings) settings[edit.name] = edit.value;
        list.push_back({{"summary", solution.summary}, {"settings", settings}, {"change", toJson(solution.change)}});
    }
    return list;
}

}  // namespace

int commands::solve(const SolveOptions& options) {
    if (options.wishes.empty()) throw UsageError("solve needs a wish: --reach, --hide-from or --keep-from");
    const SightScene world(options.mission, options.fog.look);
    const OpenMission& mission = world.mission();
    const std::vector<analysis::Target> targets = world.targetsAt(options.question.targets);
    analysis::requireDrawable(mission.sky, mission.look.distances, world.file());
    std::vector<analysis::Wish> wishes;
    for (const WishOption& asked : options.wishes) {
        wishes.push_back({asked.kind, targets, {}, asked.reach});
        if (asked.kind != analysis::Wish::Kind::Reach) wishes.back().eyes = {world.eyeAt(asked.eye)};
    }
    const analysis::FogSetup setup =
        fogSetupOf(world.scene(), mission.sky, options.fog.look, options.fog.time, options.question.limit);
    const analysis::SolveResult result =
        analysis::solve(world.rays(), mission.text.mission, setup, options.question.observers, wishes);

    const std::string caveats = analysis::sightCaveats(world.scene(), targets);
    world.reportCaveats(caveats);
    const auto tell = [&](base::Severity severity, const std::string& message) {
        report({world.file(), 0, severity, "", message});
    };
    if (const std::string ofRule = analysis::solutionCaveats(setup.rule); !ofRule.empty())
        tell(base::Severity::Note, ofRule);
    for (const size_t i : result.idle)
        tell(base::Severity::Warning,
             options.wishes[i].text + " asks for nothing, since no target is seen from there now");
    std::vector<std::string> conflict;
    conflict.reserve(result.conflict.size());
    for (const size_t i : result.conflict) conflict.push_back(options.wishes[i].text);
    if (options.json) {
        printJson({{"solutions", solutionsJson(result.solutions)}, {"conflict", conflict}, {"caveats", caveats}});
    } else {
        printSolutions(result.solutions);
    }
    if (!result.solutions.empty()) return 0;
    tell(base::Severity::Error,
         fmt::format("no fog was found that meets {}{}", fmt::join(conflict, " and "),
                     conflict.size() > 1 ? " together; these wishes conflict" : " and raises no new warning"));
    return 1;
}

}  // namespace app
