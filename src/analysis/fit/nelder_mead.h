#pragma once

#include <functional>
#include <glm/glm.hpp>

namespace analysis {

/// A place near `start` at which `cost` is least, by Nelder and Mead's simplex. Only the first `dimensions` of the
/// coordinates vary, at first by `step`. It needs no slopes, which a clamped fog does not have.
[[nodiscard]] glm::dvec3 minimise(const std::function<double(glm::dvec3)>& cost, glm::dvec3 start, int dimensions,
                                  double step);

}  // namespace analysis
