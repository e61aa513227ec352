#include <algorithm>

#include "render/studio.h"

using namespace test;

namespace {

/// Large white flakes against a black sky.
struct Snowfall : Studio {
    Snowfall() {
        settings.skyBox.solidColor = glm::vec3(0);
        sky().fogColor = glm::vec3(0);
        scene.precipitation.push_back({.kind = scene::Precipitation::Kind::Snow,
                                       .radius = 40,
                                       .halfHeight = 30,
                                       .speeds = {4, 4},
                                       .halfSize = {0.1f, 0.1f},
                                       .colors = {glm::vec3(1)}});
    }

    scene::Precipitation& weather() { return scene.precipitation[0]; }
};

int dropPixels(const Picture& picture) {
    return static_cast<int>(
        std::ranges::count_if(picture.image.pixels, [](formats::Pixel pixel) { return pixel.r > 100; }));
}

/// Counts the pixels that are part of a drop in one picture and not in the other.
int movedPixels(const Picture& a, const Picture& b) { return differingPixels(a, b, 100); }

}  // namespace

TEST_CASE("Snow depends on the time alone, and the switch turns it off") {
    Snowfall studio;
    studio.frame.time = 7;
    const Picture first = studio.take();
    REQUIRE(dropPixels(first) > 1000);
    studio.frame.time = 8;
    CHECK(movedPixels(first, studio.take()) > 1000);
    studio.frame.time = 7;
    CHECK(differingPixels(first, studio.take()) == 0);
    studio.switches().weather = false;
    CHECK(dropPixels(studio.take()) == 0);
}

TEST_CASE("Drops fall at their speed, and drift with the wind only if the Sky says so") {
    Snowfall studio;
    studio.settings.skyBox.wind = {1, 0};
    const bool isWindy = studio.settings.skyBox.windAffectsPrecipitation = GENERATE(false, true);
    const Picture before = studio.take();
    // A camera that moves with the drops sees them stand still.
    studio.frame.time = 0.5;
    studio.frame.camera.position = {isWindy ? -0.5f : 0.0f, 0, -2};
    CHECK(movedPixels(before, studio.take()) < dropPixels(before) / 20);
    studio.frame.camera.position.x = isWindy ? 0.0f : -0.5f;
    CHECK(movedPixels(before, studio.take()) > dropPixels(before) / 2);
}

TEST_CASE("Drops keep their place in the world as the camera passes") {
    Snowfall studio;
    studio.weather().drops = 300;
    const Picture before = studio.take();
    studio.frame.camera.position.x = 1;
    CHECK(movedPixels(before, studio.take()) > dropPixels(before));
}

TEST_CASE("Drops get no fog") {
    Snowfall studio;
    studio.switches().perPixel = GENERATE(false, true);
    studio.sky().volumes[0] = {2, -500, 500};
    const Picture inFog = studio.take();
    REQUIRE(dropPixels(inFog) > 1000);
    studio.switches().fog = false;
    CHECK(differingPixels(inFog, studio.take()) == 0);
}

TEST_CASE("Terrain hides the drops below it, even where fog hides the terrain") {
    Snowfall studio;
    studio.addTerrain([](glm::vec2) { return -15.0f; });
    studio.sky().volumes[0] = {2, -500, 500};
    studio.frame.camera.pitch = -90;
    const Picture culled = studio.take();
    studio.switches().fogCulling = false;
    CHECK(differingPixels(culled, studio.take()) == 0);
    studio.frame.camera.position.z = -14.5f;
    CHECK(dropPixels(studio.take()) == 0);
}

TEST_CASE("Snow faces the camera, and rain stands upright") {
    Snowfall studio;
    const bool isRain = GENERATE(false, true);
    if (isRain) studio.weather().kind = scene::Precipitation::Kind::Rain;
    studio.frame.camera.pitch = -90;
    studio.frame.fov = 10;
    int covered = 0;
    for (int second = 0; second < 10; ++second) {
        studio.frame.time = second;
        covered += dropPixels(studio.take());
    }
    CAPTURE(covered);
    CHECK((covered < 30'000) == isRain);
}

TEST_CASE("No drop falls below the surface over a camera that is under water") {
    Snowfall studio;
    studio.addWater(2, black);
    studio.frame.camera.pitch = -60;
    CHECK(dropPixels(studio.take()) == 0);
    studio.frame.camera.pitch = 60;
    CHECK(dropPixels(studio.take()) > 100);
}
