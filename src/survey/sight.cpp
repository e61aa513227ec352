#include "survey/sight.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "base/limits.h"
#include "base/parallel.h"
#include "base/text.h"

namespace survey {

bool isBlocked(const scene::RayCaster& rays, glm::vec3 from, glm::vec3 to) {
    const float distance = glm::distance(from, to);
    const float margin = 0.01f + 1e-4f * distance;
    if (distance <= 2.0f * margin) return false;
    const glm::vec3 along = (to - from) / distance;
    return rays.cast({from + along * margin, along}, distance - 2.0f * margin, scene::Obstacles::Land).has_value();
}

float SightRule::range() const {
    return std::max(fog::TribesFog(atmosphere.sky, atmosphere.options, {}).visibleDistance(), 0.0f);
}

void requireFewWatchers(const std::string& file, size_t targets, float radius, float step) {
    if (targets > base::limits::sightTargets) {
        throw base::InputError(file,
                               fmt::format("{} targets are past the limit of {}", targets, base::limits::sightTargets));
    }
    const double watchers = static_cast<double>(targets) * std::numbers::pi * std::pow(double{radius} / step, 2.0);
    const auto limit = static_cast<double>(base::limits::watchers);
    if (watchers <= limit) return;
    throw base::InputError(
        file,
        fmt::format(
            "a step of {:g} m out to {:g} m needs {:.0f} watchers, past the limit of {}; a step of {:.0f} m would do",
            step, radius, watchers, base::limits::watchers, std::ceil(step * std::sqrt(watchers / limit))));
}

std::optional<float> groundAt(const scene::Scene& scene, const scene::RayCaster& rays, glm::vec2 place) {
    if (scene.terrain)
        return scene.terrain->isSolidAt(place) ? std::optional(scene.terrain->heightAt(place)) : std::nullopt;
    const float top = rays.highestBuilding() + 1.0f;
    const auto hit =
        rays.cast({{place, top}, {0.0f, 0.0f, -1.0f}}, 2.0f * base::limits::coordinate, scene::Obstacles::Footing);
    return hit ? std::optional(top - hit->distance) : std::nullopt;
}

Sightlines::Sightlines(const scene::Scene& scene, const scene::RayCaster& rays, Target target, float radius,
                       WatcherGrid grid, const std::atomic<bool>* cancelled)
    : cells_(&scene.cells),
      target_(std::move(target)),
      radius_(radius),
      grid_(grid),
      side_(2 * static_cast<int>(radius / grid.step) + 1),
      watchers_(static_cast<size_t>(side_) * side_) {
    base::parallelFor(side_, [&](size_t row) {
        if (cancelled != nullptr && *cancelled) return;
        for (size_t i = row * side_; i < (row + 1) * side_; ++i) {
            const glm::vec2 place = placeOf(i);
            if (glm::distance(place, glm::vec2(target_.point)) > radius) continue;
            const std::optional<float> ground = groundAt(scene, rays, place);
            if (!ground) continue;
            const glm::vec3 eye(place, *ground + grid.above);
            watchers_[i] = {eye.z, isBlocked(rays, eye, target_.point) ? Sighting::Blocked : Sighting::Seen};
        }
    });
}

glm::vec2 Sightlines::placeOf(size_t index) const {
    return glm::vec2(target_.point) + glm::vec2(glm::ivec2(index % side_, index / side_) - side_ / 2) * grid_.step;
}

Sight Sightlines::judge(const SightRule& rule) const {
    Sight sight{std::vector(watchers_.size(), Sighting::Nobody), side_, grid_.step, rule.range()};
    base::parallelFor(side_, [&](size_t row) {
        for (size_t i = row * side_; i < (row + 1) * side_; ++i) {
            if (watchers_[i].withoutFog == Sighting::Nobody) continue;
            const glm::vec3 eye(placeOf(i), watchers_[i].z);
            const float distance = glm::distance(eye, target_.point);
            if (!(distance < sight.range)) continue;
            sight.cells[i] = watchers_[i].withoutFog;
            if (sight.cells[i] == Sighting::Blocked || distance == 0.0f) continue;
            const fog::CameraFog fog(rule.atmosphere, *cells_, rule.blend, {eye, (target_.point - eye) / distance});
            if (std::min(fog.at(target_.point).amount, 1.0f) > rule.limit) sight.cells[i] = Sighting::Fogged;
        }
    });

    const double cellArea = double{grid_.step} * grid_.step;
    for (size_t i = 0; i < watchers_.size(); ++i) {
        if (sight.cells[i] == Sighting::Fogged) sight.areaWithoutFog += cellArea;
        if (sight.cells[i] != Sighting::Seen) continue;
        sight.area += cellArea;
        const glm::vec3 eye(placeOf(i), watchers_[i].z);
        const float distance = glm::distance(eye, target_.point);
        if (distance > sight.reach) sight.farthest = eye;
        sight.reach = std::max(sight.reach, distance);
    }
    sight.areaWithoutFog += sight.area;
    return sight;
}

std::string doubtsOfSight(const scene::Shortfall& shortfall) {
    std::string doubts = shortfall.groundIsStandIn ? "The ground is a stand-in, not the real map's." : "";
    if (const size_t count = shortfall.missingBuildings.size(); count > 0) {
        doubts += fmt::format("{}Stand-ins for {} block nothing.", doubts.empty() ? "" : " ",
                              base::counted(count, "missing building"));
    }
    return doubts;
}

std::string areaText(double squareMetres) {
    constexpr double hectare = 10'000.0;
    return squareMetres < hectare ? fmt::format("{:.0f} m\xC2\xB2", squareMetres)
                                  : fmt::format("{:.1f} ha", squareMetres / hectare);
}

}  // namespace survey
