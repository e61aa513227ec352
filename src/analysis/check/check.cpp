#include "analysis/check/check.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/check/sky_check.h"
#include "base/text.h"

namespace analysis {

std::vector<Finding> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                  const scene::LoadReport& loadReport) {
    std::vector<Finding> findings;
    findings.reserve(mission.diagnostics.size());
    for (const base::Diagnostic& diagnostic : mission.diagnostics) findings.push_back({diagnostic});
    for (Finding& finding : checkSky(mission, sky)) findings.push_back(std::move(finding));
    for (const base::Diagnostic& problem : loadReport.problems) findings.push_back({problem});
    if (!loadReport.notDrawn.empty()) {
        int line = std::numeric_limits<int>::max();
        for (const auto& entry : loadReport.notDrawn) line = std::min(line, entry.second.line);
        findings.push_back({{mission.file, line, base::Severity::Note, "not-drawn",
                             "the game shows these, and fogdemo does not: " + listNotDrawn(loadReport) + '.'}});
    }
    for (const scene::Missing& file : loadReport.files) {
        findings.push_back({{mission.file, file.line, base::Severity::Note, "missing-asset",
                             file.name + " was not found, so the game cannot show it. Ship it with the mission, or "
                                         "name the folder that has it with --game."}});
    }
    return findings;
}

std::string listNotDrawn(const scene::LoadReport& loadReport) {
    std::string text;
    for (const auto& [name, undrawn] : loadReport.notDrawn)
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", undrawn.count, name);
    return text;
}

std::string summarise(const scene::LoadReport& loadReport) {
    const auto count = [](const std::vector<scene::Missing>& list, const char* noun) {
        return fmt::format("{} ({}{})", base::counted(list.size(), noun), list.front().name,
                           list.size() == 1 ? "" : ", ...");
    };
    std::string what;
    if (!loadReport.files.empty()) what = count(loadReport.files, "missing file");
    if (!loadReport.datablocks.empty())
        what += (what.empty() ? "" : " and ") + count(loadReport.datablocks, "missing datablock");
    return what.empty() ? what : "stand-ins show for " + what;
}

}  // namespace analysis
