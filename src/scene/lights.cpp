#include "scene/lights.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "formats/script/values.h"
#include "scene/pose.h"

namespace scene {

Sun readSun(const formats::Object& object) {
    Sun sun;
    // Torque writes a stale `direction` beside its two angles.
    if (object.find("azimuth") != nullptr || object.find("elevation") != nullptr) {
        sun.direction = -Pose{{}, object.number("azimuth", 0.0f), object.number("elevation", 35.0f)}.forward();
    } else {
        const glm::dvec3 direction(formats::toVec3(object.text("direction"), sun.direction));
        if (direction != glm::dvec3(0.0)) sun.direction = glm::normalize(direction);
    }
    sun.color = glm::clamp(object.color("color", sun.color), 0.0f, 1.0f);
    sun.ambient = glm::clamp(object.color("ambient", sun.ambient), 0.0f, 1.0f);
    return sun;
}

std::vector<Sun> readSuns(const formats::Mission& mission) {
    std::vector<Sun> suns;
    for (const formats::Object& object : mission.objects) {
        if (object.isA("Sun") && suns.size() < base::limits::suns) suns.push_back(readSun(object));
    }
    return suns.empty() ? std::vector{Sun{}} : suns;
}

glm::vec3 PointLight::on(glm::vec3 point, glm::vec3 normal) const {
    const glm::vec3 toLight = position - point;
    const float distance = glm::length(toLight);
    if (distance >= radius) return glm::vec3(0.0f);
    const float reach = 1.0f - distance / radius;
    // Light wraps well round, or a low light would leave level terrain dark.
    const float facing = glm::clamp(0.5f + 2.0f * glm::dot(normal, toLight) / glm::max(distance, 1e-3f), 0.0f, 1.5f);
    return color * (reach * reach * facing);
}

LightFinder::LightFinder(std::span<const PointLight> lights) : lights_(lights) {
    for (const PointLight& light : lights) {
        const glm::vec4 values(light.position, light.radius > 0.0f ? 1.0f / (light.radius * light.radius)
                                                                   : std::numeric_limits<float>::infinity());
        for (int k = 0; k < 4; ++k) columns_[k].push_back(values[k]);
    }
}

std::vector<PointLight> LightFinder::reaching(const base::Box& box, size_t maxCount) const {
    constexpr float outOfReach = std::numeric_limits<float>::max();
    constexpr size_t chunk = 64;
    const base::Box own = box;
    const glm::vec3 centre = box.centre();
    // A heap, with the worst on top.
    std::vector<std::pair<float, size_t>> best;
    float worst = outOfReach;
    std::array<float, chunk> scores;
    for (size_t first = 0; first < lights_.size(); first += chunk) {
        const size_t count = std::min(chunk, lights_.size() - first);
        int better = 0;
        // Free of branches, so that compilers vectorise it.
        for (size_t i = 0; i < count; ++i) {
            const glm::vec3 place(columns_[0][first + i], columns_[1][first + i], columns_[2][first + i]);
            const glm::vec3 gap = place - glm::min(glm::max(place, own.min), own.max);
            const float score = glm::dot(place - centre, place - centre) * columns_[3][first + i];
            scores[i] = glm::dot(gap, gap) * columns_[3][first + i] < 1.0f ? score : outOfReach;
            better |= scores[i] < worst ? 1 : 0;
        }
        for (size_t i = 0; i < count && better != 0; ++i) {
            if (!(scores[i] < worst)) continue;
            best.emplace_back(scores[i], first + i);
            std::ranges::push_heap(best);
            if (best.size() > maxCount) {
                std::ranges::pop_heap(best);
                best.pop_back();
            }
            if (best.size() == maxCount) worst = best.front().first;
        }
    }
    std::ranges::sort_heap(best);
    std::vector<PointLight> found;
    found.reserve(best.size());
    for (const auto& entry : best) found.push_back(lights_[entry.second]);
    return found;
}

}  // namespace scene
