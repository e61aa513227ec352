#include "analysis/solve/fog_change.h"

#include <cmath>

#include "analysis/viewshed/observers.h"
#include "scene/mission_area.h"

namespace analysis {
namespace {

std::vector<glm::vec3> spreadObservers(const scene::RayCaster& rays, const base::Box& area, float fallbackHeight) {
    constexpr int count = 256;
    // This is a Kronecker sequence: each coordinate advances by an irrational step, and wraps round.
    constexpr glm::dvec4 steps{0.8566748839, 0.7338918566, 0.6287067210, 0.5385972572};
    std::vector<glm::vec3> eyes;
    for (int i = 0; i < count; ++i) {
        const glm::vec4 shares(glm::fract(0.5 + steps * static_cast<double>(i)));
        const glm::vec2 place = glm::mix(glm::vec2(area.min), glm::vec2(area.max), glm::vec2(shares));
        std::vector<Floor> floors = floorsAt(rays, place);
        if (floors.empty()) floors.push_back({fallbackHeight, ObserverGrid().air});
        const Floor& floor =
            floors[std::min(static_cast<size_t>(shares.z * static_cast<float>(floors.size())), floors.size() - 1)];
        const float climb = std::max(2.0f * shares.w - 1.0f, 0.0f) * std::min(ObserverGrid().air, floor.climb);
        eyes.emplace_back(place, floor.height + eyeHeight + climb);
    }
    return eyes;
}

float amountOn(const fog::Model& model, float range, float distance, float rise) {
    return distance < range ? std::min(model.sample({distance, rise, distance}).amount, 1.0f) : 1.0f;
}

}  // namespace

FogChange::FogChange(const scene::RayCaster& rays, const formats::Mission& mission, glm::vec3 centre,
                     const SightRule& before) {
    constexpr float defaultHalfWidth = 500.0f;
    const base::Box area =
        scene::missionAreaOf(mission).value_or(base::Box{centre - defaultHalfWidth, centre + defaultHalfWidth});
    const std::vector<glm::vec3> observers = spreadObservers(rays, area, centre.z);
    std::vector<std::pair<size_t, size_t>> pairsInRange;
    for (size_t from = 0; from < observers.size(); ++from) {
        for (size_t to = 0; to < observers.size(); ++to) {
            if (from != to && glm::distance(observers[from], observers[to]) < before.range())
                pairsInRange.emplace_back(from, to);
        }
    }

    constexpr size_t maxRays = 4096;
    const size_t count = std::min(pairsInRange.size(), maxRays);
    if (count == 0) return;
    weight_ = static_cast<double>(pairsInRange.size()) /
              static_cast<double>(count * observers.size() * (observers.size() - 1));
    for (const glm::vec3 observer : observers) eyes_.push_back({observer.z});
    for (size_t i = 0; i < count; ++i) {
        const auto [from, to] = pairsInRange[i * pairsInRange.size() / count];
        const glm::vec3 offset = observers[to] - observers[from];
        eyes_[from].rays.push_back({glm::length(offset), offset.z});
    }
    for (Eye& eye : eyes_) {
        const std::unique_ptr<fog::Model> model = fog::makeModel(before.atmosphere, {eye.height});
        for (Ray& ray : eye.rays) ray.amountBefore = amountOn(*model, before.range(), ray.distance, ray.rise);
    }
}

float FogChange::to(const SightRule& after, float bound) const {
    double meanSquare = 0.0;
    for (const Eye& eye : eyes_) {
        const std::unique_ptr<fog::Model> model = fog::makeModel(after.atmosphere, {eye.height});
        for (const Ray& ray : eye.rays) {
            const double difference = amountOn(*model, after.range(), ray.distance, ray.rise) - ray.amountBefore;
            meanSquare += weight_ * difference * difference;
        }
        if (static_cast<float>(std::sqrt(meanSquare)) > bound) break;
    }
    return static_cast<float>(std::sqrt(meanSquare));
}

}  // namespace analysis
