#include "analysis/viewshed/viewshed.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "base/limits.h"
#include "base/parallel.h"
#include "base/text.h"

namespace analysis {

bool isBlocked(const scene::RayCaster& rays, glm::vec3 from, glm::vec3 to) {
    const float distance = glm::distance(from, to);
    // The ray stops short at both ends, by a margin that grows as rounding does.
    const float margin = 0.01f + 1e-4f * distance;
    if (distance <= 2.0f * margin) return false;
    const glm::vec3 along = (to - from) / distance;
    return rays.cast({from + along * margin, along}, distance - 2.0f * margin, scene::Obstacles::Sight).has_value();
}

float SightRule::range() const {
    return std::max(fog::TribesFog(atmosphere.sky, atmosphere.options, {}).visibleDistance(), 0.0f);
}

void requireFewObservers(const std::string& file, size_t targets, float radius, float step) {
    if (targets > base::limits::sightTargets) {
        throw base::InputError(file,
                               fmt::format("{} targets are past the limit of {}", targets, base::limits::sightTargets));
    }
    const double observers = static_cast<double>(targets) * std::numbers::pi * std::pow(double{radius} / step, 2.0);
    const auto limit = static_cast<double>(base::limits::observers);
    if (observers <= limit) return;
    throw base::InputError(
        file,
        fmt::format(
            "a step of {:g} m out to {:g} m needs {:.0f} observers, past the limit of {}; a step of {:.0f} m would do",
            step, radius, observers, base::limits::observers, std::ceil(step * std::sqrt(observers / limit))));
}

std::optional<float> standingHeightAt(const scene::Scene& scene, const scene::RayCaster& rays, glm::vec2 place) {
    if (scene.terrain)
        return scene.terrain->isSolidAt(place) ? std::optional(scene.terrain->heightAt(place)) : std::nullopt;
    const float top = rays.highestInterior() + 1.0f;
    const auto hit =
        rays.cast({{place, top}, {0.0f, 0.0f, -1.0f}}, 2.0f * base::limits::coordinate, scene::Obstacles::Footing);
    return hit ? std::optional(top - hit->distance) : std::nullopt;
}

Viewshed::Viewshed(const scene::Scene& scene, const scene::RayCaster& rays, Target target, float radius,
                   ObserverGrid grid, const std::atomic<bool>* cancelled)
    : cells_(&scene.cells),
      target_(std::move(target)),
      radius_(radius),
      grid_(grid),
      side_(2 * static_cast<int>(radius / grid.step) + 1),
      observers_(static_cast<size_t>(side_) * side_) {
    base::parallelFor(side_, [&](size_t row) {
        if (cancelled != nullptr && *cancelled) return;
        for (size_t i = row * side_; i < (row + 1) * side_; ++i) {
            const glm::vec2 place = placeOf(i);
            if (glm::distance(place, glm::vec2(target_.point)) > radius) continue;
            const std::optional<float> height = standingHeightAt(scene, rays, place);
            if (!height) continue;
            const glm::vec3 eye(place, *height + grid.above);
            observers_[i] = {eye.z, isBlocked(rays, eye, target_.point) ? Verdict::Blocked : Verdict::Seen};
        }
    });
}

glm::vec2 Viewshed::placeOf(size_t index) const {
    return glm::vec2(target_.point) + glm::vec2(glm::ivec2(index % side_, index / side_) - side_ / 2) * grid_.step;
}

Coverage Viewshed::evaluate(const SightRule& rule) const {
    Coverage coverage{std::vector(observers_.size(), Verdict::NoObserver), side_, grid_.step, rule.range()};
    base::parallelFor(side_, [&](size_t row) {
        for (size_t i = row * side_; i < (row + 1) * side_; ++i) {
            if (observers_[i].withoutFog == Verdict::NoObserver) continue;
            const glm::vec3 eye(placeOf(i), observers_[i].z);
            const float distance = glm::distance(eye, target_.point);
            if (!(distance < coverage.range)) continue;
            coverage.cells[i] = observers_[i].withoutFog;
            if (coverage.cells[i] == Verdict::Blocked || distance == 0.0f) continue;
            const fog::CameraFog fog(rule.atmosphere, *cells_, rule.blend, {eye, (target_.point - eye) / distance});
            if (std::min(fog.at(target_.point).amount, 1.0f) > rule.limit) coverage.cells[i] = Verdict::Fogged;
        }
    });

    const double cellArea = double{grid_.step} * grid_.step;
    for (size_t i = 0; i < observers_.size(); ++i) {
        if (coverage.cells[i] == Verdict::Fogged) coverage.areaWithoutFog += cellArea;
        if (coverage.cells[i] != Verdict::Seen) continue;
        coverage.area += cellArea;
        const glm::vec3 eye(placeOf(i), observers_[i].z);
        const float distance = glm::distance(eye, target_.point);
        if (distance > coverage.reach) coverage.farthest = eye;
        coverage.reach = std::max(coverage.reach, distance);
    }
    coverage.areaWithoutFog += coverage.area;
    return coverage;
}

std::string viewshedCaveats(const scene::LoadReport& loadReport) {
    std::string caveats = loadReport.terrainIsStandIn ? "The terrain is a stand-in, not the real map's." : "";
    if (const size_t count = loadReport.missingInteriors.size(); count > 0) {
        caveats += fmt::format("{}Stand-ins for {} block nothing.", caveats.empty() ? "" : " ",
                               base::counted(count, "missing interior"));
    }
    return caveats;
}

std::string areaText(double squareMetres) {
    constexpr double hectare = 10'000.0;
    return squareMetres < hectare ? fmt::format("{:.0f} m\xC2\xB2", squareMetres)
                                  : fmt::format("{:.1f} ha", squareMetres / hectare);
}

}  // namespace analysis
