#include "analysis/fit/fit.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "analysis/fit/nelder_mead.h"
#include "base/error.h"
#include "base/limits.h"
#include "formats/script/values.h"

namespace analysis {
namespace {

using Numbers = std::vector<std::pair<std::string, float>>;

constexpr std::array<std::string_view, 4> fittable{"linear", "exp", "exp2", "layered"};

/// The rays, and the mission's own fog on each.
struct Goal {
    std::vector<fog::Ray> rays;
    std::vector<float> amounts;
    float reach = 0.0f;  ///< V, in metres.
    bool meetsGround = true;

    template <typename Amount>
    [[nodiscard]] glm::dvec2 rmsAndWorst(const Amount& amountOn) const {
        glm::dvec2 result(0.0);
        for (size_t i = 0; i < rays.size(); ++i) {
            const double error = std::abs(amountOn(rays[i]) - amounts[i]);
            result = {result.x + error * error, std::max(result.y, error)};
        }
        return {std::sqrt(result.x / static_cast<double>(rays.size())), result.y};
    }
};

/// Along a spiral, so that every distance and every bearing counts alike. `heightAt(place, share)` gives a ray's end.
template <typename Height>
std::vector<fog::Ray> raysFrom(glm::vec3 eye, float reach, const Height& heightAt) {
    constexpr int count = 1200;
    std::vector<fog::Ray> rays;
    for (int i = 0; i < count; ++i) {
        const float level = reach * (static_cast<float>(i) + 0.5f) / count;
        const double angle = 2.0 * std::numbers::pi * std::numbers::phi * i;
        const glm::vec2 place = glm::vec2(eye) + level * glm::vec2(std::cos(angle), std::sin(angle));
        const float rise = heightAt(place, static_cast<float>(glm::fract(std::numbers::sqrt2 * i))) - eye.z;
        if (const float distance = std::hypot(level, rise); distance <= reach)
            rays.push_back({distance, rise, distance});
    }
    return rays;
}

Goal goalOf(const scene::Scene& scene, const fog::Atmosphere& own, glm::vec3 eye) {
    Goal goal{.reach = std::min(own.sky.visibleDistance * own.options.visibility, base::limits::viewDistance)};
    goal.rays = raysFrom(eye, goal.reach, [&](glm::vec2 place, float share) {
        return scene.terrain ? scene.terrain->heightAt(place) : glm::mix(own.terrain.low, own.terrain.high, share);
    });
    constexpr size_t fewestRays = 50;
    goal.meetsGround = goal.rays.size() >= fewestRays;
    if (!goal.meetsGround)
        goal.rays = raysFrom(eye, goal.reach,
                             [&](glm::vec2, float share) { return eye.z + (share - 0.5f) * goal.reach / 2.0f; });
    const std::unique_ptr<fog::Model> model = fog::makeModel(own, {eye.z});
    for (const fog::Ray& ray : goal.rays) goal.amounts.push_back(model->sample(ray).amount);
    return goal;
}

/// Tries a grid from -1 to 1 each way, and goes on from its best few places.
glm::dvec3 search(const std::function<double(glm::dvec3)>& cost, int dimensions) {
    const int side = dimensions == 3 ? 6 : 11;
    std::vector<std::pair<double, glm::dvec3>> tried;
    for (int i = 0; i < side * (dimensions > 1 ? side : 1) * (dimensions > 2 ? side : 1); ++i) {
        const glm::dvec3 place = glm::dvec3(i % side, i / side % side, i / side / side) * (2.0 / (side - 1)) - 1.0;
        tried.emplace_back(cost(place), place);
    }
    const auto costOf = [](const auto& entry) { return entry.first; };
    std::ranges::stable_sort(tried, {}, costOf);
    tried.resize(4);
    for (auto& entry : tried) {
        entry.second = minimise(cost, entry.second, dimensions, 0.1);
        entry.first = cost(entry.second);
    }
    // A simplex can flatten before it arrives.
    return minimise(cost, std::ranges::min(tried, {}, costOf).second, dimensions, 0.02);
}

/// From a thirtieth to thirty times `usual`, as `place` goes from -1 to 1.
float scaled(float usual, double place) {
    return usual * static_cast<float>(std::exp(3.4 * std::clamp(place, -3.0, 3.0)));
}
/// From a little before the camera to `reach`, likewise.
float along(float reach, double place) {
    return reach * static_cast<float>(0.4 + 0.6 * std::clamp(place, -30.0, 30.0));
}

/// As they are printed, so that the error is that of what the user gets.
Numbers rounded(Numbers numbers) {
    for (auto& entry : numbers) entry.second = formats::toFloat(fmt::format("{:g}", entry.second));
    return numbers;
}

FitError toError(glm::dvec2 rmsAndWorst) {
    return {static_cast<float>(rmsAndWorst.x), static_cast<float>(rmsAndWorst.y)};
}

void fitModel(const Goal& goal, fog::Atmosphere air, float eyeHeight, Fit& fit) {
    air.model = fit.model;
    const auto errorOf = [&](const Numbers& settings) {
        fog::Atmosphere trial = air;
        for (const auto& [name, value] : settings) trial.settings[name] = value;
        const std::unique_ptr<fog::Model> model = fog::makeModel(trial, {eyeHeight});
        return goal.rmsAndWorst([&](const fog::Ray& ray) { return model->sample(ray).amount; });
    };
    // A model's settings are for the full quality setting.
    const float reach = goal.reach / air.options.visibility;
    // Under exp and exp2, fogAtten only rescales fogDensity, so the Sky's own stays if it can.
    const auto given = air.settings.find("fogAtten");
    const bool resetsAtten = given != air.settings.end() && !(given->second >= 0.01f && given->second <= 1e4f);
    const float atten = given == air.settings.end() || resetsAtten ? 4.0f : given->second;
    const auto settingsAt = [&](glm::dvec3 place) -> Numbers {
        if (fit.model == "layered") {
            const float lowest = eyeHeight + std::ranges::min(goal.rays, {}, &fog::Ray::rise).rise;
            // An even fog is best met by a top that is endlessly high, which would be of no use to anyone.
            return {{"fogTop", lowest + scaled(reach / 4.0f, std::min(place.x, 0.7))},
                    {"fogRange", scaled(reach, place.y)},
                    {"fogAtten", scaled(reach, place.z)}};
        }
        const float start = along(reach, place.x);
        if (fit.model == "linear") return {{"fogStart", start}, {"fogEnd", start + scaled(reach / 2.0f, place.y)}};
        Numbers settings{{"fogStart", start}, {"fogDensity", scaled(atten / reach, place.y)}};
        if (resetsAtten) settings.emplace_back("fogAtten", atten);
        return settings;
    };
    fit.settings = settingsAt(
        search([&](glm::dvec3 place) { return errorOf(settingsAt(place)).x; }, fit.model == "layered" ? 3 : 2));
    // Out of its range, a setting would be clamped, and --set would refuse it.
    fog::Atmosphere usual = air;
    usual.settings.clear();
    const std::unique_ptr<fog::Model> untuned = fog::makeModel(usual, {eyeHeight});
    Numbers defaults;
    for (const fog::Setting& setting : untuned->settings()) {
        defaults.emplace_back(setting.name, setting.value);
        for (auto& entry : fit.settings) {
            if (entry.first == setting.name)
                entry.second = std::clamp(entry.second, setting.allowed.x, setting.allowed.y);
        }
    }
    fit.settings = rounded(fit.settings);
    if (errorOf(defaults).x < errorOf(fit.settings).x) fit.settings = defaults;
    fit.error = toError(errorOf(fit.settings));
}

void fitForeign(const Goal& goal, Fit& fit) {
    // `amountOf(numbers, distance)` takes a start and an end, or else a density.
    const auto add = [&](const char* renderer, const char* kind, std::vector<std::string> names,
                         float (*amountOf)(glm::vec2, float)) {
        const auto numbersAt = [&](glm::dvec3 place) -> Numbers {
            if (names.size() == 1) return {{names[0], scaled(2.0f / goal.reach, place.x)}};
            const float start = along(goal.reach, place.x);
            return {{names[0], start}, {names[1], start + scaled(goal.reach / 2.0f, std::max(place.y, -2.0))}};
        };
        const auto errorOf = [&](const Numbers& numbers) {
            const glm::vec2 pair(numbers.front().second, numbers.back().second);
            return goal.rmsAndWorst([&](const fog::Ray& ray) { return amountOf(pair, ray.distance); });
        };
        const Numbers found = rounded(numbersAt(
            search([&](glm::dvec3 place) { return errorOf(numbersAt(place)).x; }, static_cast<int>(names.size()))));
        fit.foreign.push_back({renderer, kind, found, toError(errorOf(found))});
    };
    const auto squared = [](glm::vec2 n, float d) { return 1.0f - std::exp(-(n.x * d) * (n.x * d)); };
    add("glFog", "GL_LINEAR", {"GL_FOG_START", "GL_FOG_END"},
        [](glm::vec2 n, float d) { return std::clamp((d - n.x) / (n.y - n.x), 0.0f, 1.0f); });
    add("glFog", "GL_EXP", {"GL_FOG_DENSITY"}, [](glm::vec2 n, float d) { return 1.0f - std::exp(-n.x * d); });
    add("glFog", "GL_EXP2", {"GL_FOG_DENSITY"}, squared);
    // Not a straight line, though three.js calls it linear.
    add("three.js", "Fog", {"near", "far"}, [](glm::vec2 n, float d) { return glm::smoothstep(n.x, n.y, d); });
    add("three.js", "FogExp2", {"density"}, squared);
    std::ranges::stable_sort(fit.foreign, {},
                             [](const ForeignFit& each) { return std::tie(each.renderer, each.error.rms); });
}

}  // namespace

std::string ForeignFit::code(glm::vec3 color) const {
    std::string text;
    if (renderer == "glFog") {
        for (const auto& [name, value] : numbers) text += fmt::format(" glFogf({}, {:g});", name, value);
        return fmt::format("glFogi(GL_FOG_MODE, {});{}", kind, text);
    }
    for (const auto& entry : numbers) text += fmt::format(", {:g}", entry.second);
    const glm::ivec3 bytes(glm::round(glm::clamp(color, 0.0f, 1.0f) * 255.0f));
    return fmt::format("scene.fog = new THREE.{}(0x{:02x}{:02x}{:02x}{});", kind, bytes.r, bytes.g, bytes.b, text);
}

std::vector<formats::FieldEdit> Fit::edits() const {
    std::vector<formats::FieldEdit> all;
    all.reserve(settings.size());
    for (const auto& [name, value] : settings) all.push_back({name, fmt::format("{}", value)});
    return all;
}

bool canFit(std::string_view model) { return std::ranges::find(fittable, model) != fittable.end(); }

std::string fittableModels() { return fmt::format("{}", fmt::join(fittable, ", ")); }

Fit fitFog(const scene::Scene& scene, const fog::Atmosphere& own, glm::vec3 eye, const std::string& model,
           const std::string& file) {
    constexpr float shortestView = 0.1f;
    if (!(own.sky.visibleDistance >= shortestView)) {
        throw base::InputError(
            file, fmt::format("has a visibleDistance of {}, so there is no fog to fit", own.sky.visibleDistance));
    }
    const Goal goal = goalOf(scene, own, eye);
    Fit fit{.model = model, .rays = goal.rays.size(), .meetsGround = goal.meetsGround};
    fitModel(goal, own, eye.z, fit);
    fitForeign(goal, fit);
    return fit;
}

}  // namespace analysis
