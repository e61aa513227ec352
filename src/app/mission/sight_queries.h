// What the commands and the window share in asking who sees what.
#pragma once

#include "app/options/options.h"

namespace app {

[[nodiscard]] analysis::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time,
                                              float limit = fog::vanishingAmount);

/// Throws base::InputError if the mission has no such place.
[[nodiscard]] analysis::Target targetOf(const Location& location, const formats::Mission& mission);

/// Warns if stand-ins may have changed the answer.
void reportViewshedCaveats(const std::string& file, const scene::LoadReport& loadReport);

}  // namespace app
