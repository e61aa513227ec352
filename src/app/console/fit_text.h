#pragma once

#include "analysis/fit/fit.h"

namespace app {

/// Returns the lines that `fit` prints and the Model tab copies. `color` is the fog's colour.
[[nodiscard]] std::vector<std::string> describeFit(const analysis::Fit& fit, glm::vec3 color);

}  // namespace app
