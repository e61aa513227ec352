#include "analysis/viewshed/observers.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "scene/stand_ins/stand_ins.h"

namespace analysis {

std::vector<Floor> floorsAt(const scene::RayCaster& rays, glm::vec2 place) {
    constexpr float cosineOfSteepestFloor = 0.342f;
    // Faces that are less than this many metres apart count as one, as at an edge or where two interiors overlap.
    constexpr float sameFace = 0.01f;

    struct Level {
        float height;
        bool isFloor;
        bool isCeiling;
    };
    std::vector<Level> levels;
    for (const scene::FaceCrossing& face : rays.interiorFacesAt(place))
        levels.push_back({face.height, face.normalZ >= cosineOfSteepestFloor, true});
    const scene::Scene& scene = rays.scene();
    if (scene.terrain && scene.terrain->isSolidAt(place))
        levels.push_back({scene.terrain->heightAt(place), true, !scene.loadReport.terrainIsStandIn});
    std::ranges::sort(levels, {}, &Level::height);

    std::vector<Floor> floors;
    auto ceiling = levels.begin();
    for (const Level& level : levels) {
        while (ceiling != levels.end() && (ceiling->height <= level.height + sameFace || !ceiling->isCeiling))
            ++ceiling;
        if (!level.isFloor || (!floors.empty() && level.height <= floors.back().height + sameFace)) continue;
        const float headroom =
            ceiling != levels.end() ? ceiling->height - level.height : std::numeric_limits<float>::infinity();
        if (headroom >= scene::Figure::height) floors.push_back({level.height, headroom - scene::Figure::height});
    }
    return floors;
}

void requireFewObservers(const std::string& file, size_t targets, float radius, const ObserverGrid& grid) {
    if (targets > base::limits::sightTargets) {
        throw base::InputError(file,
                               fmt::format("{} targets are past the limit of {}", targets, base::limits::sightTargets));
    }
    const double points = static_cast<double>(targets) * std::numbers::pi * std::pow(double{radius} / grid.step, 2.0);
    const double observers = points * (1.0 + std::ceil(grid.air / airStep));
    const double excessOfPoints = points / static_cast<double>(base::limits::gridPoints);
    const double excessOfObservers = observers / static_cast<double>(base::limits::observers);
    if (std::max(excessOfPoints, excessOfObservers) <= 1.0) return;
    const std::string need =
        excessOfPoints >= excessOfObservers
            ? fmt::format("{:.0f} grid points, past the limit of {}", points, base::limits::gridPoints)
            : fmt::format("{:.0f} observers up to {:g} m in the air, past the limit of {}", observers, grid.air,
                          base::limits::observers);
    throw base::InputError(
        file, fmt::format("a step of {:g} m out to {:g} m needs {}; a step of {:.0f} m would do", grid.step, radius,
                          need, std::ceil(grid.step * std::sqrt(std::max(excessOfPoints, excessOfObservers)))));
}

}  // namespace analysis
