#include "analysis/solve/fog_change.h"

#include <cmath>

#include "analysis/viewshed/observers.h"
#include "scene/mission_area.h"

namespace analysis {
namespace {

/// Returns a floor at the height of a place. Where a base is missing, or has ended, a player flies at that height.
Floor floorNear(const std::vector<Floor>& floors, float height) {
    constexpr float maxGap = 30.0f;
    const auto gapTo = [&](const Floor& floor) { return std::abs(floor.height - height); };
    const auto nearest = std::ranges::min_element(floors, {}, gapTo);
    return nearest != floors.end() && gapTo(*nearest) < maxGap ? *nearest : Floor{height, ObserverGrid().air};
}

std::vector<glm::vec3> spreadObservers(const scene::RayCaster& rays, const formats::Mission& mission,
                                       glm::vec3 centre) {
    constexpr size_t count = 256;
    constexpr float defaultHalfWidth = 500.0f;
    constexpr float halfWidthRoundPlace = 60.0f;
    const base::Box area =
        scene::missionAreaOf(mission).value_or(base::Box{centre - defaultHalfWidth, centre + defaultHalfWidth});
    std::vector<Place> places = findPlaces(mission, rays.scene());
    std::erase_if(places, [](const Place& place) { return place.kind > PlaceKind::Spawn; });
    std::ranges::stable_sort(places, {}, &Place::kind);

    // This is a Kronecker sequence: each coordinate advances by an irrational step, and wraps round.
    constexpr glm::dvec4 steps{0.8566748839, 0.7338918566, 0.6287067210, 0.5385972572};
    std::vector<glm::vec3> eyes;
    for (size_t i = 0; i < count; ++i) {
        const glm::vec4 shares(glm::fract(0.5 + steps * static_cast<double>(i)));
        const bool isNearPlace = i % 4 == 0 && !places.empty();
        const glm::vec3 anchor = isNearPlace ? places[i / 4 % places.size()].rest.position : centre;
        const base::Box box =
            isNearPlace ? base::Box{anchor - halfWidthRoundPlace, anchor + halfWidthRoundPlace} : area;
        const glm::vec2 place = glm::mix(glm::vec2(box.min), glm::vec2(box.max), glm::vec2(shares));
        const std::vector<Floor> floors = floorsAt(rays, place);
        const Floor floor = isNearPlace || floors.empty()
                                ? floorNear(floors, anchor.z)
                                : floors[std::min(static_cast<size_t>(shares.z * static_cast<float>(floors.size())),
                                                  floors.size() - 1)];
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
    const std::vector<glm::vec3> observers = spreadObservers(rays, mission, centre);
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
