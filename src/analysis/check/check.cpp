#include "analysis/check/check.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/check/picture_check.h"
#include "analysis/check/sky_check.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "scene/load/retail.h"
#include "vfs/archive_format.h"

namespace analysis {

std::vector<Finding> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                  const scene::Scene& scene, const scene::SkyImages* skyImages) {
    const scene::SkyTextures& skyTextures =
        skyImages != nullptr ? skyImages->ids : scene.skyFor(scene::readSkyBox(sky).materialList);
    const scene::LoadReport& loadReport = scene.loadReport;
    std::vector<Finding> findings;
    findings.reserve(mission.diagnostics.size());
    for (const base::Diagnostic& diagnostic : mission.diagnostics) findings.push_back({diagnostic});
    if (mission.hasUtf8Mark) std::ranges::find(findings, "syntax", &Finding::code)->isByteOrderMark = true;
    for (const std::vector<Finding>& more :
         {checkSky(mission, sky), checkWind(mission, sky, skyTextures), checkSuns(mission)})
        findings.insert(findings.end(), more.begin(), more.end());
    for (const base::Diagnostic& problem : loadReport.problems) findings.push_back({problem});
    if (!loadReport.notDrawn.empty()) {
        int line = std::numeric_limits<int>::max();
        for (const auto& entry : loadReport.notDrawn) line = std::min(line, entry.second.line);
        findings.push_back({{mission.file, line, base::Severity::Note, "not-drawn",
                             "the game shows these, and fogdemo does not: " + listNotDrawn(loadReport) + '.'}});
    }
    return findings;
}

std::vector<Finding> checkMissingFiles(const scene::MissionText& text, const scene::LoadReport& loadReport,
                                       std::span<const std::filesystem::path> games) {
    const bool hasFolder = !std::ranges::all_of(games, vfs::isArchiveName);
    // Only with all of the game's own files at hand can we tell that it lacks one.
    const bool hasWholeGame =
        text.mission.engine == formats::Engine::Torque ? hasFolder : scene::hasRetailGame(*text.source.tree);
    const char* advice =
        hasWholeGame
            ? "so the game cannot show it. Ship it with the mission, or name the folder that has it with --game."
        : hasFolder ? "but no game folder has the retail game's own files, and it may be one of those. Ship it with "
                      "the mission if it is not, or name the game's folder with --game."
                    : "but fogdemo has no game folder, and it may be one of the game's own files. Name that folder "
                      "with --game to find out.";
    std::vector<Finding> findings;
    findings.reserve(loadReport.files.size());
    for (const scene::Missing& file : loadReport.files) {
        findings.push_back({{text.mission.file, file.line, base::Severity::Note, "missing-asset",
                             fmt::format("{} was not found, {}", file.name, advice)}});
    }
    return findings;
}

std::vector<Finding> PackagingCheck::checkMission(const scene::MissionText& text, const scene::LoadReport& loadReport) {
    std::vector<Finding> findings;
    if (std::optional<base::Diagnostic> copy = copies_.check(text)) findings.push_back({std::move(*copy)});
    for (const std::filesystem::path& archive : loadReport.archives) {
        if (std::optional<Finding> fault = checkArchive(archive)) findings.push_back(std::move(*fault));
    }
    const vfs::File& file = text.source.file;
    if (!file.archive || text.mission.engine != formats::Engine::Tribes2) return findings;
    const bool isZip = base::endsWithNoCase(base::labelOf(file.diskPath), ".zip");
    const bool isInMissions = vfs::Path(file.name).str().starts_with("missions/");
    // These are only notes, since such an archive may be a download that is meant to be unpacked.
    if (isZip ? isInMissions : !isInMissions) {
        findings.push_back({{text.mission.file, 0, base::Severity::Note, "archive-format",
                             isZip ? "Tribes 2 mounts an archive only if its name ends in .vl2. Rename this one."
                                   : "Tribes 2 lists a mission only if `missions` is a folder at the top of its "
                                     "archive. Pack it again that way."}});
    }
    return findings;
}

std::optional<Finding> PackagingCheck::checkArchive(const std::filesystem::path& archive) {
    if (!checkedArchives_.insert(base::fullPath(archive)).second) return {};
    std::optional<base::Diagnostic> fault = vfs::checkArchiveFormat(archive);
    return fault ? std::optional(Finding{std::move(*fault)}) : std::nullopt;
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
