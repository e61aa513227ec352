// What the commands and the window share in asking who sees what.
#pragma once

#include "analysis/solve/wishes.h"
#include "app/options/options.h"

namespace app {

[[nodiscard]] analysis::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time,
                                              float limit = fog::vanishingAmount);

[[nodiscard]] analysis::FogSetup fogSetupOf(const scene::Scene& scene, const formats::Object& sky, const Look& look,
                                            double time, float limit = fog::vanishingAmount);

/// Finds a place by its id, and warns if it is not drawn in the scene's game type. Throws base::InputError.
[[nodiscard]] analysis::Place namedPlace(const std::string& id, const formats::Mission& mission,
                                         const scene::Scene& scene);

}  // namespace app
