// How the view differs from what the game would show.
#pragma once

#include "app/look.h"

namespace app {

/// A few words for each difference; none if it is the game's view. `time` is in seconds.
[[nodiscard]] std::vector<std::string> departuresOf(const Look& look, const formats::Object& sky,
                                                    const scene::Scene& scene, double time);

}  // namespace app
