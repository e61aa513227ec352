#include "analysis/fit/nelder_mead.h"

#include <algorithm>
#include <vector>

namespace analysis {

glm::dvec3 minimise(const std::function<double(glm::dvec3)>& cost, glm::dvec3 start, int dimensions, double step) {
    struct Corner {
        glm::dvec3 point;
        double cost;
    };
    const auto at = [&](glm::dvec3 point) { return Corner{point, cost(point)}; };
    std::vector<Corner> corners{at(start)};
    for (int k = 0; k < dimensions; ++k) corners.push_back(at(start + glm::dmat3(step)[k]));

    constexpr int maxRounds = 200;
    constexpr double tolerance = 1e-6;
    for (int round = 0; round < maxRounds; ++round) {
        std::ranges::sort(corners, {}, &Corner::cost);
        const Corner best = corners.front();
        Corner& worst = corners.back();
        if (glm::distance(best.point, worst.point) < tolerance) break;
        glm::dvec3 centroid(0.0);
        for (int k = 0; k < dimensions; ++k) centroid += corners[k].point / static_cast<double>(dimensions);
        const auto beyond = [&](double share) { return at(centroid + (centroid - worst.point) * share); };

        const Corner reflected = beyond(1.0);
        if (reflected.cost < best.cost) {
            const Corner expanded = beyond(2.0);
            worst = expanded.cost < reflected.cost ? expanded : reflected;
        } else if (reflected.cost < corners[dimensions - 1].cost) {
            worst = reflected;
        } else if (const Corner contracted = beyond(reflected.cost < worst.cost ? 0.5 : -0.5);
                   contracted.cost < std::min(worst.cost, reflected.cost)) {
            worst = contracted;
        } else {
            for (int k = 1; k <= dimensions; ++k) corners[k] = at((corners[k].point + best.point) / 2.0);
        }
    }
    return std::ranges::min(corners, {}, &Corner::cost).point;
}

}  // namespace analysis
