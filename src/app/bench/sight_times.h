// The part of `bench` that times the sight maps and the solver.
#pragma once

#include "analysis/solve/wishes.h"
#include "app/console/output.h"

namespace app {

/// Returns median times for all the default targets together. It returns null unless there are 1 to 4 of them, and the
/// view is at most 2000 m long.
[[nodiscard]] Json timeSight(const scene::Scene& scene, const formats::Mission& mission,
                             const analysis::FogSetup& setup);

}  // namespace app
