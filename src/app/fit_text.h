#pragma once

#include "analysis/fit/fit.h"

namespace app {

/// As `fit` prints it and the panel copies it. `color` is the fog's.
[[nodiscard]] std::vector<std::string> linesOf(const analysis::Fit& fit, glm::vec3 color);

}  // namespace app
