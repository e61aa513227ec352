#include "fog/model.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>
#include <stdexcept>

#include "fog/models/models.h"

namespace fog {
namespace {

constexpr std::array kinds{
    ModelKind{"tribes", "The game's own: haze by distance, plus level volumes", models::makeTribes},
    ModelKind{"linear", "Grows evenly from fogStart to fogEnd", models::makeLinear},
    ModelKind{"exp", "Each metre hides the same share of what is left", models::makeExp},
    ModelKind{"exp2", "Like exp, but clearer nearby and thicker far away", models::makeExp2},
    ModelKind{"layered", "Thickens downward from fogTop, so valleys fill", models::makeLayered},
    ModelKind{"depth", "One pass over the picture, from the depth buffer", models::makeDepth},
};

}  // namespace

float models::usableDistance(const Atmosphere& atmosphere) {
    return std::clamp(atmosphere.sky.visibleDistance, 1.0f, farthest);
}

Setting models::fogStartSetting(const Atmosphere& atmosphere, float byDefault) {
    return {.name = "fogStart",
            .help = "Metres of clear air before the fog begins",
            .allowed = {-farthest, farthest},
            .useful = {0.0f, usableDistance(atmosphere)},
            .value = byDefault};
}

Model::Model(const Atmosphere& atmosphere, const Viewpoint& viewpoint)
    : viewpoint_(viewpoint),
      color_(glm::clamp(atmosphere.sky.fogColor, 0.0f, 1.0f)),
      fogAngle_(glm::clamp(atmosphere.fogAngle, -90.0f, 90.0f)),
      opacity_(std::clamp(atmosphere.opacity, 0.0f, 1.0f)),
      visibility_(atmosphere.options.visibility),
      visibleDistance_(atmosphere.sky.visibleDistance * visibility_) {}

float Model::take(const Atmosphere& atmosphere, Setting setting) {
    const auto given = atmosphere.settings.find(setting.name);
    if (given != atmosphere.settings.end()) setting.value = given->second;
    setting.value = std::clamp(setting.value, setting.allowed.x, setting.allowed.y);
    if (setting.whole) setting.value = std::floor(setting.value);
    settings_.push_back(setting);
    return setting.value;
}

std::vector<SkyRing> Model::skyRings() const {
    // The fade is linear in the angle, which flat strips follow only if they are narrow.
    constexpr int strips = 6;
    std::vector<SkyRing> rings;
    for (int i = 0; i <= strips; ++i) {
        const float share = static_cast<float>(i) / strips;
        const float degrees = std::lerp(fogAngle_.x, std::max(fogAngle_.x, fogAngle_.y), share);
        rings.push_back({std::sin(glm::radians(degrees)), opacity_ * (1.0f - share)});
    }
    rings.push_back({1.0f, 0.0f});
    return rings;
}

std::vector<Uniform> Model::uniforms() const {
    // Rounded as the fog texture rounds it, so that complete fog is the same bytes however it was drawn.
    const glm::vec3 color = glm::floor(color_ * 255.0f + 0.5f) / 255.0f;
    std::vector<Uniform> all{{"fogColor", 3, {color.x, color.y, color.z}},
                             {"fogOpacity", 1, {opacity_}},
                             {"visibility", 1, {visibility_}},
                             {"visibleDistance", 1, {visibleDistance_}}};
    for (const Setting& setting : settings_) all.push_back({setting.name, 1, {setting.value}});
    return all;
}

std::span<const ModelKind> modelKinds() { return kinds; }

std::string modelNames() {
    std::string names;
    for (const ModelKind& kind : kinds) names.append(names.empty() ? "" : ", ").append(kind.name);
    return names;
}

const ModelKind* findModelKind(std::string_view name) {
    const auto found = std::ranges::find(kinds, name, &ModelKind::name);
    return found == kinds.end() ? nullptr : &*found;
}

std::unique_ptr<Model> makeModel(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    const ModelKind* kind = findModelKind(atmosphere.model);
    if (kind == nullptr) {
        throw std::invalid_argument("\"" + atmosphere.model + "\" is not a fog model; use one of " + modelNames());
    }
    return kind->make(atmosphere, viewpoint);
}

}  // namespace fog
