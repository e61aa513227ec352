#include "analysis/fit/fit.h"

#include <algorithm>
#include <cmath>

#include "fog/skies.h"
#include "scene/stand_ins/stand_ins.h"
#include "support/catch.h"

using namespace test;

namespace {

scene::Scene hills() {
    scene::Scene scene;
    scene::Terrain& terrain = scene.terrain.emplace();
    for (int i = 0; i < formats::terrainPoints; ++i)
        terrain.heights.push_back(100 + 80 * scene::tilingNoise(glm::vec2(i % 256, i / 256) / 256.0f, 8, 2, 1));
    scene.heightRange = terrain.range();
    return scene;
}

analysis::Fit fitTo(const scene::Scene& scene, fog::Atmosphere own, const std::string& model, float height = 190) {
    own.terrain = scene.heightRange;
    return analysis::fitFog(scene, own, {0, 0, height}, model, "a.mis");
}

const analysis::ForeignFit& foreign(const analysis::Fit& fit, const std::string& kind) {
    return *std::ranges::find(fit.foreign, kind, &analysis::ForeignFit::kind);
}

}  // namespace

TEST_CASE("A fit recovers the settings of a fog of its own kind") {
    using Settings = decltype(fog::Atmosphere::settings);
    const auto [model, settings] = GENERATE(
        table<std::string, Settings>({{"linear", {{"fogStart", 180.0f}, {"fogEnd", 420.0f}}},
                                      {"linear", {{"fogStart", -100.0f}, {"fogEnd", 2000.0f}}},
                                      {"exp", {{"fogStart", 0.0f}, {"fogDensity", 0.004f}}},
                                      {"exp", {{"fogStart", 250.0f}, {"fogDensity", 0.03f}, {"fogAtten", 9.0f}}},
                                      {"exp2", {{"fogStart", 120.0f}, {"fogDensity", 0.006f}}},
                                      {"layered", {{"fogTop", 230.0f}, {"fogRange", 300.0f}, {"fogAtten", 500.0f}}}}));
    const float quality = GENERATE(1.0f, 0.7f);
    const analysis::Fit fit =
        fitTo(hills(), {.sky = {700}, .options = {quality}, .model = model, .settings = settings}, model);
    CAPTURE(model, quality);
    CHECK(fit.error.rms < 0.002f);
    CHECK(fit.settings.size() == (model == "layered" ? 3 : 2));
    for (const auto& setting : fit.settings) {
        const float expected = settings.at(setting.first);
        CHECK_THAT(setting.second, Near(expected, expected == 0 ? 1 : std::abs(expected) * 0.02));
    }
}

TEST_CASE("A fit is never worse than the model's defaults, and its error is that of its settings") {
    // On level terrain a ray depends on its length alone, so the error can be summed another way.
    scene::Scene flat;
    flat.terrain = scene::Terrain{.heights = std::vector(formats::terrainPoints, 100.0f)};
    flat.heightRange = {100, 100};
    Dice dice(4);
    for (int trial = 0; trial < 12; ++trial) {
        fog::Atmosphere own{.sky = trial < 4 ? beggarsRun() : dice.wildSky(), .terrain = flat.heightRange};
        own.sky.visibleDistance = dice.between(200, 1500);
        const std::string model = std::array{"linear", "exp", "exp2", "layered"}[trial % 4];
        const analysis::Fit fit = fitTo(flat, own, model, 130);
        const auto rmsOf = [&](const decltype(own.settings)& settings) {
            fog::Atmosphere other = own;
            other.model = model;
            other.settings = settings;
            const auto theirs = fog::makeModel(other, {130});
            const auto ours = fog::makeModel(own, {130});
            const float reach = std::sqrt(own.sky.visibleDistance * own.sky.visibleDistance - 30 * 30);
            float sum = 0;
            for (int i = 0; i < 2000; ++i) {
                const fog::Ray ray{std::hypot(reach * (static_cast<float>(i) + 0.5f) / 2000, 30.0f), -30};
                const float error = theirs->sample(ray).amount - ours->sample(ray).amount;
                sum += error * error;
            }
            return std::sqrt(sum / 2000);
        };
        CAPTURE(trial);
        const float rms = rmsOf({fit.settings.begin(), fit.settings.end()});
        CHECK_THAT(fit.error.rms, Near(rms, 0.005));
        CHECK(rms <= rmsOf({}) + 1e-3f);
        CHECK(fit.error.worst >= fit.error.rms);
    }
}

TEST_CASE("The numbers for glFog and three.js are those of their own formulas") {
    const scene::Scene scene = hills();
    const analysis::Fit squared =
        fitTo(scene, {.sky = {700}, .model = "exp2", .settings = {{"fogStart", 0.0f}, {"fogDensity", 0.004f}}}, "exp");
    CHECK(squared.foreign.front().code({}) == "glFogi(GL_FOG_MODE, GL_EXP2); glFogf(GL_FOG_DENSITY, 0.004);");
    CHECK(foreign(squared, "FogExp2").code({1, 0.5f, 0}) == "scene.fog = new THREE.FogExp2(0xff8000, 0.004);");
    CHECK(foreign(squared, "GL_EXP").error.rms > 0.03f);

    const analysis::Fit straight = fitTo(
        scene, {.sky = {700}, .model = "linear", .settings = {{"fogStart", 250.0f}, {"fogEnd", 450.0f}}}, "linear");
    CHECK(foreign(straight, "GL_LINEAR").error.rms < 1e-3f);
    // Its smoothstep needs a wider span, and still misses a little.
    CHECK(foreign(straight, "Fog").numbers.front().second < 245);
    CHECK(foreign(straight, "Fog").error.rms > 0.003f);
}

TEST_CASE("A fit does without terrain, and refuses a view of no length") {
    CHECK(fitTo({}, {.sky = beggarsRun()}, "layered").meetsTerrain);
    const analysis::Fit aloft = fitTo(hills(), {.sky = beggarsRun()}, "exp", 5000);
    CHECK((!aloft.meetsTerrain && aloft.error.rms < 0.1f));
    CHECK_THROWS_WITH(fitTo(hills(), {.sky = {0}}, "exp"), Says("a.mis") && Says("visibleDistance"));
}
