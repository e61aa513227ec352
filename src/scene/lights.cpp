#include "scene/lights.h"

#include <algorithm>

#include "formats/script/values.h"
#include "scene/pose.h"

namespace scene {
namespace {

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

}  // namespace

std::vector<Sun> readSuns(const formats::Mission& mission) {
    std::vector<Sun> suns;
    for (const formats::Object& object : mission.objects) {
        if (object.isA("Sun")) suns.push_back(readSun(object));
    }
    if (suns.empty()) return {Sun{}};
    // The engine skips a vertical sun, ambient and all. A lone one is better than darkness.
    const Sun first = suns.front();
    std::erase_if(suns, [](const Sun& sun) { return sun.isVertical(); });
    constexpr size_t mostSuns = 4;
    suns.resize(std::clamp<size_t>(suns.size(), 1, mostSuns), first);
    return suns;
}

glm::vec3 PointLight::on(glm::vec3 point, glm::vec3 normal) const {
    const glm::vec3 toLight = position - point;
    const float distance = glm::length(toLight);
    if (distance >= radius) return glm::vec3(0.0f);
    const float reach = 1.0f - distance / radius;
    // Light wraps well round, or a low lamp would leave level ground dark.
    const float facing = glm::clamp(0.5f + 2.0f * glm::dot(normal, toLight) / glm::max(distance, 1e-3f), 0.0f, 1.5f);
    return color * (reach * reach * facing);
}

std::vector<PointLight> lightsReaching(std::span<const PointLight> lights, const base::Box& box, size_t most) {
    std::vector<PointLight> reaching;
    for (const PointLight& light : lights) {
        if (box.distanceTo(light.position) < light.radius) reaching.push_back(light);
    }
    if (reaching.size() <= most) return reaching;
    const auto last = reaching.begin() + static_cast<ptrdiff_t>(most);
    std::ranges::partial_sort(reaching, last, {}, [centre = box.centre()](const PointLight& light) {
        return glm::distance(light.position, centre) / light.radius;
    });
    return {reaching.begin(), last};
}

}  // namespace scene
