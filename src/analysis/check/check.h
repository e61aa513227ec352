// What `fogdemo check` and the panel tell a mapper about one mission.
#pragma once

#include "analysis/check/finding.h"
#include "scene/load/load.h"

namespace analysis {

/// The file's own errors, the findings on `sky`, and a note for each asset that `loadReport` lacks.
[[nodiscard]] std::vector<Finding> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                                const scene::LoadReport& loadReport);

/// "2 Precipitation, 1 Lightning", or "".
[[nodiscard]] std::string listNotDrawn(const scene::LoadReport& loadReport);

/// One short line on what is standing in, or "" if no file or datablock is missing.
[[nodiscard]] std::string summarise(const scene::LoadReport& loadReport);

}  // namespace analysis
