#include "analysis/fit/nelder_mead.h"

#include <algorithm>
#include <vector>

namespace analysis {

glm::dvec3 minimise(const std::function<double(glm::dvec3)>& cost, glm::dvec3 start, int dimensions, double step) {
    struct Corner {
        glm::dvec3 place;
        double cost;
    };
    const auto at = [&](glm::dvec3 place) { return Corner{place, cost(place)}; };
    std::vector<Corner> corners{at(start)};
    for (int k = 0; k < dimensions; ++k) corners.push_back(at(start + glm::dmat3(step)[k]));

    constexpr int maxRounds = 200;
    for (int round = 0; round < maxRounds; ++round) {
        std::ranges::sort(corners, {}, &Corner::cost);
        const Corner best = corners.front();
        Corner& worst = corners.back();
        if (glm::distance(best.place, worst.place) < 1e-6) break;
        glm::dvec3 middle(0.0);
        for (int k = 0; k < dimensions; ++k) middle += corners[k].place / static_cast<double>(dimensions);
        const auto beyond = [&](double share) { return at(middle + (middle - worst.place) * share); };

        const Corner mirrored = beyond(1.0);
        if (mirrored.cost < best.cost) {
            const Corner farther = beyond(2.0);
            worst = farther.cost < mirrored.cost ? farther : mirrored;
        } else if (mirrored.cost < corners[dimensions - 1].cost) {
            worst = mirrored;
        } else if (const Corner nearer = beyond(mirrored.cost < worst.cost ? 0.5 : -0.5);
                   nearer.cost < std::min(worst.cost, mirrored.cost)) {
            worst = nearer;
        } else {
            for (int k = 1; k <= dimensions; ++k) corners[k] = at((corners[k].place + best.place) / 2.0);
        }
    }
    return std::ranges::min(corners, {}, &Corner::cost).place;
}

}  // namespace analysis
