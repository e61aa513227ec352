#include "analysis/viewshed/viewshed.h"

#include <fmt/format.h>

#include <cmath>

#include "base/parallel.h"

namespace analysis {
namespace {

void extendReach(Exposure& exposure, float distance, glm::vec3 eye) {
    if (distance <= exposure.reach) return;
    exposure.reach = distance;
    exposure.farthest = eye;
}

void addGridPoint(Exposure& exposure, Verdict best, double area) {
    if (best >= Verdict::Fogged) exposure.areaWithoutFog += area;
    if (best > Verdict::Fogged) exposure.area += area;
}

void addRow(Exposure& total, const Exposure& row) {
    extendReach(total, row.reach, row.farthest);
    total.area += row.area;
    total.areaWithoutFog += row.areaWithoutFog;
}

}  // namespace

Viewshed::Viewshed(const fog::CellSet& cells, Target target, float radius, const ObserverGrid& grid)
    : cells_(&cells),
      target_(std::move(target)),
      radius_(radius),
      grid_(grid),
      side_(2 * static_cast<int>(radius / grid.step) + 1),
      rows_(side_) {}

std::vector<Viewshed> Viewshed::trace(const scene::RayCaster& rays, const std::string& file,
                                      std::span<const Target> targets, float radius, const ObserverGrid& grid,
                                      const std::atomic<bool>* cancelled) {
    requireFewObservers(file, targets.size(), radius, grid);
    std::vector<Viewshed> viewsheds;
    viewsheds.reserve(targets.size());
    for (const Target& target : targets) viewsheds.push_back(Viewshed(rays.scene().cells, target, radius, grid));
    const auto forEachRow = [&](const auto& work) {
        const size_t side = viewsheds.empty() ? 0 : viewsheds.front().rows_.size();
        base::parallelFor(viewsheds.size() * side, [&](size_t i) {
            if (cancelled == nullptr || !*cancelled) work(viewsheds[i / side], i % side);
        });
    };

    // Only the scene tells how many floors there are. All are counted before the slow rays begin.
    std::atomic<size_t> count = 0;
    forEachRow([&](Viewshed& viewshed, size_t row) {
        if (count > base::limits::observers) return;
        viewshed.placeObservers(rays, row, base::limits::observers);
        count += viewshed.rows_[row].size();
    });
    if (count > base::limits::observers) {
        throw base::InputError(file, fmt::format("has so many floors that a step of {:g} m needs more observers than "
                                                 "the limit of {}; try a longer step, or less height in the air",
                                                 grid.step, base::limits::observers));
    }
    forEachRow([&](Viewshed& viewshed, size_t row) {
        for (Eye& eye : viewshed.rows_[row])
            eye.isBlocked = isBlocked(rays, viewshed.positionOf(row, eye), viewshed.target_.aim());
    });
    return viewsheds;
}

void Viewshed::placeObservers(const scene::RayCaster& rays, size_t row, size_t maxCount) {
    std::vector<Eye>& eyes = rows_[row];
    for (uint16_t column = 0; column < rows_.size() && eyes.size() <= maxCount; ++column) {
        const glm::vec2 place(positionOf(row, {0.0f, column}));
        if (glm::distance(place, glm::vec2(target_.position)) > radius_) continue;
        const auto add = [&](float z, bool isOnFoot) {
            if (glm::distance({place, z}, target_.position) <= radius_) eyes.push_back({z, column, isOnFoot});
        };
        for (const Floor& floor : floorsAt(rays, place)) {
            const float standing = floor.height + grid_.above;
            add(standing, true);
            const float highest = std::min(grid_.air, floor.climb);
            for (int level = 1; static_cast<float>(level - 1) * airStep < highest; ++level)
                add(standing + std::min(static_cast<float>(level) * airStep, highest), false);
        }
    }
    eyes.shrink_to_fit();
}

glm::vec3 Viewshed::positionOf(size_t row, const Eye& eye) const {
    return {glm::vec2(target_.position) + glm::vec2(glm::ivec2(eye.column, row) - side_ / 2) * grid_.step, eye.z};
}

Verdict Viewshed::verdictOf(size_t row, const Eye& eye, FogJudge& judge) const {
    const glm::vec3 position = positionOf(row, eye);
    if (eye.isBlocked)
        return glm::distance(position, target_.position) < judge.rule().range() ? Verdict::Blocked
                                                                                : Verdict::OutOfRange;
    const Verdict verdict = judge.judge(position, target_).verdict;
    return verdict == Verdict::Seen && !eye.isOnFoot ? Verdict::SeenFromAir : verdict;
}

std::array<Exposure, 2> Viewshed::evaluateRow(size_t row, const SightRule& rule, std::span<Verdict> cells) const {
    FogJudge judge(rule, *cells_);
    Exposure onFoot;
    Exposure inAir;
    std::vector<Verdict> cellsOnFoot(cells.size(), Verdict::OutOfRange);
    for (const Eye& eye : rows_[row]) {
        const glm::vec3 position = positionOf(row, eye);
        const float distance = glm::distance(position, target_.position);
        Verdict& best = cells[eye.column];
        // Most observers in the air can change neither their grid point's verdict nor the reach.
        if (!eye.isOnFoot && best >= Verdict::SeenFromAir && distance <= inAir.reach) continue;
        const Verdict verdict = verdictOf(row, eye, judge);
        best = std::max(best, verdict);
        if (eye.isOnFoot) cellsOnFoot[eye.column] = std::max(cellsOnFoot[eye.column], verdict);
        if (verdict == Verdict::Seen) extendReach(onFoot, distance, position);
        if (verdict >= Verdict::SeenFromAir) extendReach(inAir, distance, position);
    }
    const double cellArea = double{grid_.step} * grid_.step;
    for (size_t column = 0; column < cells.size(); ++column) {
        addGridPoint(onFoot, cellsOnFoot[column], cellArea);
        addGridPoint(inAir, cells[column], cellArea);
    }
    return {onFoot, inAir};
}

Coverage Viewshed::evaluate(const SightRule& rule) const {
    const size_t side = rows_.size();
    Coverage coverage{std::vector(side * side, Verdict::OutOfRange), side_, grid_.step, target_.position};
    std::vector<std::array<Exposure, 2>> ofRows(side);
    base::parallelFor(side, [&](size_t row) {
        ofRows[row] = evaluateRow(row, rule, std::span(coverage.cells).subspan(row * side, side));
    });
    for (const auto& [onFoot, inAir] : ofRows) {
        addRow(coverage.onFoot, onFoot);
        addRow(coverage.inAir, inAir);
    }
    return coverage;
}

std::vector<Observer> Viewshed::observersAt(glm::vec2 place, const SightRule& rule) const {
    const glm::vec2 point =
        glm::round((place - glm::vec2(target_.position)) / grid_.step) + static_cast<float>(side_ - 1) / 2.0f;
    if (glm::clamp(point, 0.0f, static_cast<float>(side_ - 1)) != point) return {};
    const auto row = static_cast<size_t>(point.y);
    FogJudge judge(rule, *cells_);
    std::vector<Observer> observers;
    for (const Eye& eye : rows_[row]) {
        if (static_cast<float>(eye.column) == point.x)
            observers.push_back({positionOf(row, eye), eye.isOnFoot, verdictOf(row, eye, judge)});
    }
    return observers;
}

size_t Viewshed::observerCount() const {
    size_t count = 0;
    for (const std::vector<Eye>& eyes : rows_) count += eyes.size();
    return count;
}

base::Box Viewshed::boundsWithin(float range) const {
    base::Box bounds{target_.position, target_.position};
    for (size_t row = 0; row < rows_.size(); ++row) {
        for (const Eye& eye : rows_[row]) {
            const glm::vec3 position = positionOf(row, eye);
            if (glm::distance(position, target_.position) <= range) bounds.add(position);
        }
    }
    return {bounds.min - 2.0f * grid_.step, bounds.max + 2.0f * grid_.step};
}

std::vector<glm::vec3> Viewshed::unblockedEyes() const {
    std::vector<glm::vec3> eyes;
    for (size_t row = 0; row < rows_.size(); ++row) {
        for (const Eye& eye : rows_[row]) {
            if (!eye.isBlocked) eyes.push_back(positionOf(row, eye));
        }
    }
    return eyes;
}

}  // namespace analysis
