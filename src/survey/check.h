// What `fogdemo check` and the panel tell a mapper about one mission.
#pragma once

#include "scene/load/load.h"
#include "survey/finding.h"

namespace survey {

/// The file's own errors, the findings on `sky`, and a note for each asset that `shortfall` lacks.
[[nodiscard]] std::vector<Finding> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                                const scene::Shortfall& shortfall);

/// "2 Precipitation, 1 Lightning", or "".
[[nodiscard]] std::string listNotDrawn(const scene::Shortfall& shortfall);

/// One short line on what is standing in, or "" if no file or datablock is missing.
[[nodiscard]] std::string summarise(const scene::Shortfall& shortfall);

}  // namespace survey
