#include <algorithm>
#include <nlohmann/json.hpp>

#include "fog/skies.h"
#include "render/studio.h"
#include "scene/load/load.h"
#include "scene/stand_ins/stand_ins.h"
#include "support/files.h"

using namespace test;

namespace {

/// Returns the triangles that culling saved.
size_t checkCullingChangesNothing(render::Renderer& renderer, render::Settings settings, const render::Frame& frame) {
    const size_t culled = renderer.draw(settings, frame, boundTarget()).triangles;
    const Picture with{readPixels(frame.size), frame};
    settings.switches.fogCulling = false;
    settings.switches.horizonCulling = false;
    const size_t all = renderer.draw(settings, frame, boundTarget()).triangles;
    CHECK(differingPixels(with, {readPixels(frame.size), frame}) == 0);
    REQUIRE(all >= culled);
    return all - culled;
}

/// Draws the mission from its first `views` cameras, with culling and without.
void checkMission(scene::Library& library, const std::string& name, size_t views) {
    CAPTURE(name);
    const scene::MissionText text(library.find(name));
    render::Settings settings{scene::readAtmosphere(scene::skyObject(text.mission)),
                              scene::readSkyBox(scene::skyObject(text.mission))};
    scene::Progress progress;
    const scene::Scene scene = scene::loadScene(text, settings.skyBox, progress);
    render::Renderer renderer(scene, tuningUnderTest());
    for (size_t view = 0; view < std::clamp<size_t>(scene.cameras.size(), 1, views); ++view) {
        settings.atmosphere.options.specialFog = view % 2 == 1;
        const render::Frame frame{.camera = view == 0 ? scene.start : scene.cameras[view], .size = {320, 180}};
        checkCullingChangesNothing(renderer, settings, frame);
    }
    CHECK(std::ranges::count(scene.loadReport.problems, "bad-asset", &base::Diagnostic::code) == 0);
    CHECK(renderer.takeWarnings().empty());
}

}  // namespace

TEST_CASE("Fog culling changes no pixel, for any Sky and camera") {
    Studio studio;
    Dice dice(5);
    studio.addTerrain([](glm::vec2 p) { return 120 + 110 * scene::tilingNoise(p / 2048.0f + 0.5f, 8, 4, 2); }, white);
    studio.addWater(70, black);
    for (int i = 0; i < 80; ++i) {
        const Quad quad{{dice.between(-500, 500), dice.between(-200, 700), dice.between(40, 200)},
                        {30, dice.between(10, 90)}};
        i % 2 == 0 ? studio.addShape(quad, {255, 0, 0, 255}) : studio.addWall(quad, {0, 255, 0, 255});
    }
    size_t saved = 0;
    studio.frame.size = {320, 180};
    for (int trial = 0; trial < 60; ++trial) {
        const float top = dice.between(100, 500);
        studio.sky() = trial % 3 == 0
                           ? dice.wildSky()
                           : fog::Sky{700,
                                      dice.between(0, 800),
                                      {0.3f, 0.4f, 0.5f},
                                      {{{dice.between(30, 300), 0, top}, {400, top + 20, top + 200, 1, {1, 0, 1}}}}};
        studio.sky().visibleDistance = std::min(studio.sky().visibleDistance, 900.0f);
        studio.settings.atmosphere.options = {dice.between(0.5f, 1), trial % 4 == 1, trial % 8 == 1};
        studio.switches().perPixel = trial % 5 == 0;
        studio.frame.camera = {{dice.between(-200, 200), dice.between(-200, 0), dice.between(130, 330)},
                               dice.between(-50, 50),
                               dice.between(-30, 20)};
        CAPTURE(trial);
        saved += checkCullingChangesNothing(studio.renderer(), studio.settings, studio.frame);
    }
    CHECK(saved > 5000);
}

TEST_CASE("Leaving out what hills hide changes no pixel: through holes, under the terrain and off its edge") {
    Studio studio;
    Dice dice(7);
    studio.addTerrain([](glm::vec2 p) { return 150 + 130 * scene::tilingNoise(p / 2048.0f + 0.5f, 8, 6, 3); }, white);
    scene::Terrain& terrain = *studio.scene.terrain;
    terrain.repeats = GENERATE(true, false);
    std::vector<int> holes(60);
    for (int& run : holes) run = 3 << 16 | static_cast<int>(dice.between(100 * 256, 156 * 256));
    terrain.holes = scene::holesFrom(holes);
    studio.scene.suns = {scene::Sun{}};
    studio.addWater(90, black);
    for (int i = 0; i < 200; ++i) {
        const glm::vec2 place(dice.between(-1200, 1200), dice.between(-1200, 1200));
        const Quad quad{{place, terrain.heightAt(place) + dice.between(-60, 5)}, {40, dice.between(10, 60)}};
        i % 2 == 0 ? studio.addShape(quad, {255, 0, 0, 255}) : studio.addWall(quad, {0, 255, 0, 255});
    }
    size_t saved = 0;
    studio.switches().fog = false;
    studio.frame.size = {320, 180};
    for (int trial = 0; trial < 120; ++trial) {
        const float spread = trial % 4 == 0 ? 1300 : 250;
        const glm::vec2 place(dice.between(-spread, spread), dice.between(-spread, spread));
        const float height = trial % 3 == 0 ? dice.between(-3, 3) : dice.between(3, 90);
        studio.frame.camera = {{place, terrain.heightAt(place) + height},
                               dice.between(-180, 180),
                               trial % 5 == 0 ? dice.between(-90, 90) : dice.between(-25, 15)};
        studio.frame.fov = dice.between(20, 150);
        studio.sky().visibleDistance = dice.between(200, 1500);
        CAPTURE(trial);
        saved += checkCullingChangesNothing(studio.renderer(), studio.settings, studio.frame);
    }
    CHECK(saved > 50'000);
}

TEST_CASE("From a valley, much of a long view is never drawn") {
    Studio studio;
    studio.addTerrain([](glm::vec2 p) {
        return glm::min(glm::length(p), 300.0f) / 2 + 40 * scene::tilingNoise(p / 2048.0f + 0.5f, 16, 4, 1);
    });
    studio.sky().visibleDistance = 5000;
    studio.frame.camera = {{0, 0, 45}};
    const size_t saved = checkCullingChangesNothing(studio.renderer(), studio.settings, studio.frame);
    const size_t drawn = studio.draw().triangles;
    // The GPU's path culls only whole patches.
    CHECK(saved > (studio.tuning.software.triangleCulling ? 3 * drawn : drawn / 4));
}

TEST_CASE("Every bundled mission draws from each of its cameras, the same without culling") {
    const render::OffscreenContext context({320, 180});
    scene::Library library(sourceFolder(), {});
    REQUIRE(library.missions().size() == 5);
    for (const scene::MissionSource& source : library.missions()) checkMission(library, source.name(), 9);
}

TEST_CASE("Real missions draw without an error, the same without culling", "[.corpus]") {
    const render::OffscreenContext context({320, 180});
    scene::Library library(sourceFolder(), {});
    const nlohmann::json missions = expectedJson("mis.json");
    REQUIRE(missions.size() == 162);
    // A software driver takes several times as long over the GPU path, which therefore gets every fourth mission.
    const size_t stride = tuningUnderTest().rasterizer == render::Rasterizer::Gpu ? 4 : 1;
    size_t index = 0;
    for (const auto& mission : missions.items()) {
        if (index % stride == 0) checkMission(library, (corpusFolder() / mission.key()).string(), 2);
        ++index;
    }
}
