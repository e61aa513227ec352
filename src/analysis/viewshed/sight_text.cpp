#include "analysis/viewshed/sight_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "base/text.h"

namespace analysis {
namespace {

struct TeamExposure {
    int team = 0;
    double area = 0.0;  ///< The mean over its targets, in square metres, on foot or in the air.
    std::vector<const Target*> targets{};

    /// Returns "Team 1's flag is" or "Team 1's targets are, on average,".
    [[nodiscard]] std::string subject() const {
        return targets.size() == 1 ? fmt::format("Team {}'s {} is", team, targets.front()->noun())
                                   : fmt::format("Team {}'s targets are, on average,", team);
    }
};

}  // namespace

std::string areaText(double squareMetres) {
    constexpr double hectare = 10'000.0;
    return squareMetres < hectare ? fmt::format("{:.0f} m\xC2\xB2", squareMetres)
                                  : fmt::format("{:.1f} ha", squareMetres / hectare);
}

std::string exposureText(const Exposure& exposure) {
    if (exposure.area == 0.0) return "from nowhere";
    return fmt::format("from {}, up to {:.0f} m away", areaText(exposure.area), exposure.reach);
}

std::string balanceText(std::span<const Viewshed> viewsheds, std::span<const Coverage> coverages,
                        const scene::LoadReport& loadReport) {
    std::map<int, TeamExposure> byTeam;
    for (size_t i = 0; i < viewsheds.size(); ++i) {
        const Target& target = viewsheds[i].target();
        if (target.team == 0) continue;
        TeamExposure& exposure = byTeam.try_emplace(target.team, TeamExposure{target.team}).first->second;
        exposure.area += coverages[i].inAir.area;
        exposure.targets.push_back(&target);
    }
    if (byTeam.size() < 2) return "";
    std::vector<TeamExposure> teams;
    for (auto& [team, exposure] : byTeam) {
        exposure.area /= static_cast<double>(exposure.targets.size());
        teams.push_back(exposure);
    }
    std::ranges::stable_sort(teams, std::greater(), &TeamExposure::area);
    const TeamExposure& most = teams.front();
    const TeamExposure& least = teams.back();
    if (most.area == 0.0) return "No observer sees any team's targets.";

    constexpr double evenRatio = 1.25;
    const bool isEven = most.area <= evenRatio * least.area;
    const std::string verdict = isEven ? "the teams are about even" : fmt::format("Team {} is more exposed", most.team);
    const auto [first, second] = isEven && least.team < most.team ? std::pair(least, most) : std::pair(most, least);
    const char* condition = loadReport.terrainIsStandIn            ? "without the real terrain, "
                            : !loadReport.missingInteriors.empty() ? "without the missing interiors, "
                                                                   : "";
    const char* how = viewsheds.front().grid().air > 0.0f ? "on foot or in the air" : "on foot";
    return base::capitalised(fmt::format("{}{}: {} seen from {} {}, and Team {}'s from {}.", condition, verdict,
                                         first.subject(), areaText(first.area), how, second.team,
                                         areaText(second.area)));
}

std::string solutionCaveats(const SightRule& rule) {
    std::vector<std::string> caveats;
    const fog::Atmosphere& atmosphere = rule.atmosphere;
    if (atmosphere.model != fog::Atmosphere().model)
        caveats.push_back(
            fmt::format("The wishes are judged under {} fog, which is not the game's.", atmosphere.model));
    if (atmosphere.options.visibility < qualitySettings.high) {
        caveats.push_back(
            fmt::format("The wishes are judged on quality setting {:g}; players on a higher one see farther.",
                        atmosphere.options.visibility));
    }
    return fmt::format("{}", fmt::join(caveats, " "));
}

std::string sightCaveats(const scene::Scene& scene, std::span<const Target> targets) {
    const scene::LoadReport& loadReport = scene.loadReport;
    std::vector<std::string> caveats;
    if (loadReport.terrainIsStandIn)
        caveats.emplace_back("The terrain is a stand-in and blocks nothing, so the figures are the fog's own limit.");
    if (const size_t count = loadReport.missingInteriors.size(); count > 0) {
        caveats.push_back(fmt::format("Stand-ins for {} block nothing and carry no observers.",
                                      base::counted(count, "missing interior")));
        const auto underground = std::ranges::find_if(targets, [&](const Target& target) {
            return scene.terrain && !loadReport.terrainIsStandIn &&
                   target.aim().z < scene.terrain->heightAt(target.position);
        });
        if (underground != targets.end())
            caveats.push_back(underground->title() + " is underground, and shows through holes that those may cover.");
    }
    if (std::ranges::any_of(targets, &Target::isUncertain))
        caveats.emplace_back("A target whose support may be missing stays where the mission puts it.");
    return fmt::format("{}", fmt::join(caveats, " "));
}

std::string viewshedCaveats(const scene::Scene& scene, std::span<const Viewshed> viewsheds,
                            std::span<const Coverage> coverages) {
    std::vector<Target> targets;
    std::vector<std::string> unseen;
    for (size_t i = 0; i < viewsheds.size(); ++i) {
        targets.push_back(viewsheds[i].target());
        if (coverages[i].inAir.areaWithoutFog == 0.0) unseen.push_back(targets.back().title());
    }
    std::string caveats = sightCaveats(scene, targets);
    if (unseen.empty()) return caveats;
    return fmt::format(
        "{}{}No observer in range has a line of sight to {}{}. Such a target may be sealed in, or the floors "
        "from which it shows may lie between the grid points.",
        caveats, caveats.empty() ? "" : " ", unseen.front(),
        unseen.size() > 1 ? " or to " + base::counted(unseen.size() - 1, "other target") : "");
}

}  // namespace analysis
