#pragma once

#include "survey/fit.h"

namespace app {

/// As `fit` prints it and the panel copies it. `color` is the fog's.
[[nodiscard]] std::vector<std::string> linesOf(const survey::Fit& fit, glm::vec3 color);

}  // namespace app
