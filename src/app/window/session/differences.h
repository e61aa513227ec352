// How the view differs from what the game would show.
#pragma once

#include "app/options/look.h"

namespace app {

/// Returns a few words for each difference, and none if this is the game's view. `time` is in seconds.
[[nodiscard]] std::vector<std::string> differencesFromGame(const Look& look, const formats::Object& sky,
                                                           const scene::Scene& scene, double time);

}  // namespace app
