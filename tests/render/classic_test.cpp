// Who gets which fog, the engine's way.
#include <algorithm>
#include <cmath>

#include "fog/skies.h"
#include "render/studio.h"

using namespace test;

TEST_CASE("Terrain fog is within 4 in 255 of the exact value, away from volume edges") {
    Studio studio;
    constexpr formats::Pixel green{40, 160, 60, 255};
    // Level where we look, but with a range of heights for the texture's rows to span.
    studio.addTerrain([](glm::vec2 p) { return p.y < -900 ? 400.0f : p.y < -800 ? 50.0f : 100.0f; }, green);
    for (const bool special : {false, true}) {
        for (const float height : {125.0f, 180.0f, 345.0f}) {
            studio.sky() = special ? threeColors() : beggarsRun();
            studio.settings.atmosphere.options = {height == 180.0f ? 0.75f : 1.0f, special};
            studio.frame.camera = {{3, -20, height}, 10, -25};
            float worst = 0;
            const int count = studio.take().forLevel(100, 360, [&](glm::vec3 color, glm::vec3 point) {
                worst = std::max(worst, gap(color, studio.expected(green, point)));
            });
            CAPTURE(special, height);
            CHECK(count > 200);
            CHECK(worst <= 4);
        }
    }
}

TEST_CASE("A tall shape has one fog value, and a tall interior many") {
    Studio studio;
    studio.sky().volumes[0] = {200, 0, 40};
    studio.addShape({{-30, 150, 0}, {20, 120}}, black);
    studio.addWall({{30, 150, 0}, {20, 120}}, black, 24);
    studio.frame.camera = {{0, 0, 60}};
    const Picture picture = studio.take();
    for (const float z : {4.0f, 30.0f, 60.0f, 115.0f}) {
        CAPTURE(z);
        CHECK(gap(picture.seen({-30, 150, z}), studio.expected(black, {-30, 150, 0})) <= 1);
        // Its depth runs toward its nearest point, at x = 20, and is 151.3 m there and 1.3 m more in its middle.
        const float amount = studio.fog().model().sample({152.6f, z - 60}).amount;
        CHECK(gap(picture.seen({30, 150, z}), glm::vec3(204, 153, 102) * amount) <= 3);
    }
    CHECK(gap(picture.seen({30, 150, 4}), picture.seen({30, 150, 115})) > 80);
}

TEST_CASE("A shape whose origin is wholly fogged is not drawn, though its top is in the clear") {
    Studio studio;
    studio.sky().volumes[0] = {60, 0, 40};
    studio.addShape({{0, 150, 0}, {20, 140}}, black);
    studio.frame.camera = {{0, 0, 60}};
    studio.switches().fogCulling = GENERATE(true, false);
    CHECK(studio.take().seen({0, 150, 130}) == glm::vec3(0, 0, 255));
}

TEST_CASE("Terrain, shape, interior and water agree at one place") {
    const bool perPixel = GENERATE(false, true);
    const bool special = GENERATE(false, true);
    const glm::vec3 place(0, 180, 100);
    std::vector<glm::vec3> colors;
    for (int kind = 0; kind < 4; ++kind) {
        Studio studio;
        studio.sky() = threeColors();
        studio.settings.atmosphere.options.specialFog = special;
        studio.switches() = {.perPixel = perPixel, .reflections = render::Reflections::None};
        studio.frame.camera = scene::Pose::looking({0, 0, 170}, place - glm::vec3(0, 0, 170));
        if (kind == 0) studio.addTerrain([](glm::vec2 p) { return p.y < -900 ? 300.0f : p.y < -800 ? 50.0f : 100.0f; });
        if (kind == 1) studio.addShape({place - glm::vec3(0, 0, 1), {8, 8}}, black);
        if (kind == 2) studio.addWall({place - glm::vec3(0, 0, 4), {8, 8}}, black);
        if (kind == 3) studio.addWater(place.z, black);
        colors.push_back(studio.take().seen(place));
    }
    CAPTURE(perPixel, special);
    for (const glm::vec3 a : colors) {
        for (const glm::vec3 b : colors) CHECK(gap(a, b) <= (perPixel ? 2 : 6));
    }
    CHECK(colors[0].r > 40);
}

TEST_CASE("The fog view shows the amount as grey, and --no-fog the bare colour") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; }, {200, 10, 90, 255});
    studio.frame.camera = {{0, 0, 100}, 0, -20};
    studio.switches().view = render::ViewMode::Fog;
    CHECK(gap(studio.take().seen({0, 300, 0}), glm::vec3(studio.fog().at({0, 300, 0}).amount * 255)) <= 4);
    studio.switches() = {.fog = false};
    CHECK(studio.take().seen({0, 300, 0}) == glm::vec3(200, 10, 90));
}

TEST_CASE("A storm that has cleared leaves only the haze") {
    Studio studio;
    studio.sky().volumes[0] = {100, 0, 300};
    studio.addWall({{0, 50, 0}}, black);
    studio.frame.camera = {{0, 0, 10}};
    studio.settings.storm = fog::Storm{0, 10};
    for (const double time : {0.0, 5.0, 10.0}) {
        studio.frame.time = time;
        CHECK_THAT(studio.take().seen({0, 50, 10}).r, Near(204 * 0.5 * (1 - time / 10), 2));
    }
}

TEST_CASE("Each half of a comparison is that setting's own picture") {
    Studio studio;
    studio.sky() = threeColors();
    studio.addTerrain([](glm::vec2 p) { return 100 + 60 * std::sin(p.x / 81.5f); });
    studio.frame.camera = {{0, 0, 190}, 0, -10};
    const render::Settings plain = studio.settings;
    const Picture left = studio.take();
    studio.settings.atmosphere.options.specialFog = true;
    const Picture right = studio.take();
    studio.renderer().drawSplit(plain, studio.settings, studio.frame, 240, studio.target);
    const Picture both{readPixels(studio.frame.size), studio.frame};
    for (int y = 0; y < 270; y += 30) {
        CHECK(both.at({230, y}) == left.at({230, y}));
        CHECK(both.at({250, y}) == right.at({250, y}));
    }
    CHECK(differingPixels(left, right) > 10000);
}
