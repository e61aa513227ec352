#include "survey/check.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.h"
#include "survey/sky_check.h"

namespace survey {

std::vector<Finding> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                  const scene::Shortfall& shortfall) {
    std::vector<Finding> findings;
    findings.reserve(mission.diagnostics.size());
    for (const base::Diagnostic& diagnostic : mission.diagnostics) findings.push_back({diagnostic});
    for (Finding& finding : checkSky(mission, sky)) findings.push_back(std::move(finding));
    for (const base::Diagnostic& problem : shortfall.problems) findings.push_back({problem});
    if (!shortfall.notDrawn.empty()) {
        int line = std::numeric_limits<int>::max();
        for (const auto& entry : shortfall.notDrawn) line = std::min(line, entry.second.line);
        findings.push_back({{mission.file, line, base::Severity::Note, "not-drawn",
                             "the game shows these, and fogdemo does not: " + listNotDrawn(shortfall) + '.'}});
    }
    for (const scene::Missing& file : shortfall.files) {
        findings.push_back({{mission.file, file.line, base::Severity::Note, "missing-asset",
                             file.name + " was not found, so the game cannot show it. Ship it with the mission, or "
                                         "name the folder that has it with --game."}});
    }
    return findings;
}

std::string listNotDrawn(const scene::Shortfall& shortfall) {
    std::string text;
    for (const auto& [name, undrawn] : shortfall.notDrawn)
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", undrawn.count, name);
    return text;
}

std::string summarise(const scene::Shortfall& shortfall) {
    const auto count = [](const std::vector<scene::Missing>& list, const char* noun) {
        return fmt::format("{} ({}{})", base::counted(list.size(), noun), list.front().name,
                           list.size() == 1 ? "" : ", ...");
    };
    std::string what;
    if (!shortfall.files.empty()) what = count(shortfall.files, "missing file");
    if (!shortfall.datablocks.empty())
        what += (what.empty() ? "" : " and ") + count(shortfall.datablocks, "missing datablock");
    return what.empty() ? what : "stand-ins show for " + what;
}

}  // namespace survey
