#pragma once

#include <functional>
#include <glm/glm.hpp>

namespace analysis {

/// Finds a local minimum of `cost` near `start` by the Nelder-Mead simplex method.
///
/// A simplex has one corner more than there are dimensions. Each round replaces its worst corner by reflecting it
/// through the centroid of the others, by going twice as far, or by going half as far. If none of those is better, the
/// simplex shrinks toward its best corner. The method needs no derivatives, which a clamped fog does not have. The
/// result is never worse than `start`, but need not be the global minimum.
///
/// Only the first `dimensions` coordinates vary, at first by `step`.
[[nodiscard]] glm::dvec3 minimise(const std::function<double(glm::dvec3)>& cost, glm::dvec3 start, int dimensions,
                                  double step);

}  // namespace analysis
