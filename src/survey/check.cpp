#include "survey/check.h"

#include <fmt/core.h>

#include "base/text.h"
#include "survey/sky_check.h"

namespace survey {

std::vector<base::Diagnostic> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                           const scene::Shortfall& shortfall) {
    std::vector<base::Diagnostic> findings = mission.diagnostics;
    for (base::Diagnostic& finding : checkSky(sky, mission.file)) findings.push_back(std::move(finding));
    findings.insert(findings.end(), shortfall.problems.begin(), shortfall.problems.end());
    for (const scene::Missing& file : shortfall.files) {
        findings.push_back({mission.file, file.line, base::Severity::Note, "missing-asset",
                            file.name + " was not found, so the game cannot show it. Ship it with the mission, or "
                                        "name the folder that has it with --game."});
    }
    return findings;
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
