// The figures of viewsheds in words, for the terminal, the window and the poster alike.
#pragma once

#include "analysis/viewshed/viewshed.h"

namespace analysis {

/// Writes an area as "12.4 ha", or in square metres if it is small.
[[nodiscard]] std::string areaText(double squareMetres);
/// Writes "from 12.4 ha, up to 290 m away", or "from nowhere".
[[nodiscard]] std::string exposureText(const Exposure& exposure);

/// Says in one sentence how evenly the teams' targets are exposed. Returns "" unless two teams have targets. There is
/// one coverage for each viewshed.
[[nodiscard]] std::string balanceText(std::span<const Viewshed> viewsheds, std::span<const Coverage> coverages,
                                      const scene::LoadReport& loadReport);

/// Says why a solution under that rule may not hold for every player of the game, or returns "".
[[nodiscard]] std::string solutionCaveats(const SightRule& rule);
/// Says why verdicts on those targets may not hold for the real map, or returns "".
[[nodiscard]] std::string sightCaveats(const scene::Scene& scene, std::span<const Target> targets);
/// Says the same of the viewsheds' targets, and why one may be seen from nowhere.
[[nodiscard]] std::string viewshedCaveats(const scene::Scene& scene, std::span<const Viewshed> viewsheds,
                                          std::span<const Coverage> coverages);

}  // namespace analysis
