// What the commands and the window share in asking who sees what.
#pragma once

#include "app/request.h"

namespace app {

[[nodiscard]] analysis::SightRule sightRuleOf(const scene::Scene& scene, const render::Settings& settings, double time,
                                              float limit = fog::vanishingAmount);

/// Throws base::InputError for a place that the mission has not.
[[nodiscard]] analysis::Target targetOf(const Where& where, const formats::Mission& mission);

/// Warns if stand-ins have a part in the answer.
void reportViewshedCaveats(const std::string& file, const scene::LoadReport& loadReport);

}  // namespace app
