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

/// A FitError in double precision, which the search needs in order to tell nearly equal trials apart.
struct PreciseError {
    double rms = 0.0;
    double worst = 0.0;

    [[nodiscard]] FitError narrowed() const { return {static_cast<float>(rms), static_cast<float>(worst)}; }
};

/// The rays, and the mission's own fog on each.
struct Goal {
    std::vector<fog::Ray> rays;
    std::vector<float> amounts;
    float reach = 0.0f;  ///< The visible distance, in metres.
    bool meetsTerrain = true;

    template <typename Amount>
    [[nodiscard]] PreciseError errorOf(const Amount& amountOn) const {
        double sumOfSquares = 0.0;
        double worst = 0.0;
        for (size_t i = 0; i < rays.size(); ++i) {
            const double error = std::abs(amountOn(rays[i]) - amounts[i]);
            sumOfSquares += error * error;
            worst = std::max(worst, error);
        }
        return {std::sqrt(sumOfSquares / static_cast<double>(rays.size())), worst};
    }
};

/// Spreads rays along a golden-angle spiral, so that every distance and every bearing counts alike.
/// `heightAt(place, share)` gives the height of a ray's end; the shares are spread evenly from 0 to 1.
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
    constexpr size_t minRays = 50;
    goal.meetsTerrain = goal.rays.size() >= minRays;
    if (!goal.meetsTerrain)
        goal.rays = raysFrom(eye, goal.reach,
                             [&](glm::vec2, float share) { return eye.z + (share - 0.5f) * goal.reach / 2.0f; });
    const std::unique_ptr<fog::Model> model = fog::makeModel(own, {eye.z});
    for (const fog::Ray& ray : goal.rays) goal.amounts.push_back(model->sample(ray).amount);
    return goal;
}

/// Minimises `cost` by a multi-start search, since it may have several local minima. It tries a grid from -1 to 1 in
/// each dimension, and runs Nelder-Mead from the best few points.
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
    // A simplex can collapse before it reaches the minimum, so the best one is started again.
    return minimise(cost, std::ranges::min(tried, {}, costOf).second, dimensions, 0.02);
}

/// Maps a coordinate of the search, from -1 to 1, to a value from a thirtieth to thirty times `usual`.
float scaled(float usual, double place) {
    return usual * static_cast<float>(std::exp(3.4 * std::clamp(place, -3.0, 3.0)));
}
/// Maps a coordinate of the search, from -1 to 1, to a distance from a little behind the camera to `reach`.
float along(float reach, double place) {
    return reach * static_cast<float>(0.4 + 0.6 * std::clamp(place, -30.0, 30.0));
}

/// Rounds the numbers as they are printed, so that the error is that of what the user gets.
Numbers rounded(Numbers numbers) {
    for (auto& entry : numbers) entry.second = formats::toFloat(fmt::format("{:g}", entry.second));
    return numbers;
}

void fitModel(const Goal& goal, fog::Atmosphere atmosphere, float eyeHeight, Fit& fit) {
    atmosphere.model = fit.model;
    const auto errorOf = [&](const Numbers& settings) {
        fog::Atmosphere trial = atmosphere;
        for (const auto& [name, value] : settings) trial.settings[name] = value;
        const std::unique_ptr<fog::Model> model = fog::makeModel(trial, {eyeHeight});
        return goal.errorOf([&](const fog::Ray& ray) { return model->sample(ray).amount; });
    };
    // A model's settings are for the full quality setting.
    const float reach = goal.reach / atmosphere.options.visibility;
    // Under exp and exp2, fogAtten only rescales fogDensity, so the Sky's own stays if it can.
    const auto given = atmosphere.settings.find("fogAtten");
    const bool resetsAtten = given != atmosphere.settings.end() && !(given->second >= 0.01f && given->second <= 1e4f);
    const float atten = given == atmosphere.settings.end() || resetsAtten ? 4.0f : given->second;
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
        search([&](glm::dvec3 place) { return errorOf(settingsAt(place)).rms; }, fit.model == "layered" ? 3 : 2));
    // Out of its range, a setting would be clamped, and --set would refuse it.
    fog::Atmosphere usual = atmosphere;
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
    if (errorOf(defaults).rms < errorOf(fit.settings).rms) fit.settings = defaults;
    fit.error = errorOf(fit.settings).narrowed();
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
            return goal.errorOf([&](const fog::Ray& ray) { return amountOf(pair, ray.distance); });
        };
        const Numbers found = rounded(numbersAt(
            search([&](glm::dvec3 place) { return errorOf(numbersAt(place)).rms; }, static_cast<int>(names.size()))));
        fit.foreign.push_back({renderer, kind, found, errorOf(found).narrowed()});
    };
    const auto squared = [](glm::vec2 n, float d) { return 1.0f - std::exp(-(n.x * d) * (n.x * d)); };
    add("glFog", "GL_LINEAR", {"GL_FOG_START", "GL_FOG_END"},
        [](glm::vec2 n, float d) { return std::clamp((d - n.x) / (n.y - n.x), 0.0f, 1.0f); });
    add("glFog", "GL_EXP", {"GL_FOG_DENSITY"}, [](glm::vec2 n, float d) { return 1.0f - std::exp(-n.x * d); });
    add("glFog", "GL_EXP2", {"GL_FOG_DENSITY"}, squared);
    // three.js calls this fog linear, but it is a smoothstep.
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
    Fit fit{.model = model, .goalModel = own.model, .rays = goal.rays.size(), .meetsTerrain = goal.meetsTerrain};
    fitModel(goal, own, eye.z, fit);
    fitForeign(goal, fit);
    return fit;
}

Fit fitToMission(const scene::Scene& scene, fog::Atmosphere own, glm::vec3 eye, const std::string& model,
                 const std::string& file) {
    if (own.model == model) own.model = fog::Atmosphere().model;
    return fitFog(scene, own, eye, model, file);
}

}  // namespace analysis
