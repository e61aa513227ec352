// Whatever is drawn after or beside the fogged scene must fade by the same amount.
#include <cmath>

#include "render/passes/terrain/tile_baker.h"
#include "render/studio.h"

using namespace test;

TEST_CASE("A mirrored marker carries the fog of the whole path, once") {
    const std::string model = GENERATE("tribes", "linear", "layered", "depth");
    const bool perPixel = GENERATE(false, true);
    const glm::vec3 eye(0, 0, 30);
    const glm::vec3 marker(0, 250, 45);
    const glm::vec3 image(marker.x, marker.y, -marker.z);
    const auto shown = [&](formats::Pixel color, bool foggy) {
        Studio studio;
        studio.sky().volumes[0] = {500, -10, 20};
        studio.settings.atmosphere.model = model;
        studio.settings.atmosphere.settings = {{"fogStart", 0}, {"fogTop", 60}, {"fogRange", 300}};
        studio.switches() = {.fog = foggy, .perPixel = perPixel};
        studio.addWater(0, black);
        studio.addWall({marker - glm::vec3(0, 0, 12), {30, 24}}, color, 4);
        studio.frame.camera = {eye};
        return std::pair(studio.take().seen(image),
                         render::fogOf(studio.scene, studio.settings, studio.frame, 0.0f).modelAt(marker).amount);
    };
    // What the marker's colour adds to the water, with fog and without.
    const auto [lit, amount] = shown(white, true);
    const float clear = shown(white, false).first.g - shown(black, false).first.g;
    CAPTURE(model, perPixel, amount, clear);
    CHECK((clear > 80 && amount > 0.25f && amount < 0.9f));
    CHECK_THAT(lit.g - shown(black, true).first.g, Near(clear * (1 - amount), 3));
}

TEST_CASE("Water covers its bed by its opacity times its texture's mean alpha") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return -5.0f; });
    studio.addWater(0, {255, 255, 255, 128});
    studio.scene.waters[0].opacity = 0.8f;
    studio.switches() = {.perPixel = GENERATE(false, true), .reflections = render::Reflections::None};
    studio.frame.camera = {{0, 0, 30}, 0, -80};
    CHECK_THAT(studio.take().at({240, 135}).g, Near(0.8 * 128, 2));
}

TEST_CASE("No clear world shows in the water of a foggy one") {
    Studio studio;
    studio.sky().volumes[0] = {40, -10, 12};
    studio.addWater(0, black);
    studio.frame.camera = {{0, 0, 10}};
    CHECK(gap(studio.take().seen({0, 60, 0}), {204, 153, 102}) <= 1);
}

TEST_CASE("Far land stays hidden as the eye steps through the water's surface") {
    Studio studio;
    studio.sky().volumes[0] = {150, -100, 100};
    studio.addWater(0, {20, 60, 90, 255});
    studio.addWall({{-100, 300, -60}, {200, 120}}, black, 8);
    studio.switches().perPixel = GENERATE(false, true);
    for (const float z : {1.0f, 0.01f, 0.0f, -0.01f, -1.0f}) {
        studio.frame.camera = {{0, 0, z}};
        const Picture picture = studio.take();
        const float away = z < 0 ? -30.0f : 30.0f;
        CAPTURE(z);
        CHECK(picture.seen({-100, 300, away}) == picture.seen({100, 300, away}));
        CHECK(gap(picture.seen({100, 300, away}), z < 0 ? glm::vec3(158, 153, 117) : glm::vec3(204, 153, 102)) <= 1);
    }
}

TEST_CASE("Occlusion darkens a crease by mix(occlusion, 1, amount)") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; }, white);
    studio.addWall({{0, 12, 0}, {4, 4}}, white);
    studio.frame.camera = {{0, 0, 5}, 0, -15};
    studio.sky() = {500, 400, {1, 1, 1}};
    studio.switches() = {.perPixel = GENERATE(false, true), .ssao = true};
    const glm::vec3 crease(0, 12, 0.15f);
    const float darkening = 255 - studio.take().seen(crease).r;
    CHECK(darkening > 25);
    CHECK(studio.take().seen({-6, 8, 0}).r >= std::floor(render::TileBaker::litChannel(255, 1)) - 1);

    studio.sky().volumes[0] = {26, -10, 100};
    // In the classic picture the wall has the fog of its nearest point.
    const float amount = studio.fog().at(studio.switches().perPixel ? crease : glm::vec3(0, 12, 4)).amount;
    CHECK_THAT(255 - studio.take().seen(crease).r, Near(darkening * (1 - amount), 3));
}

TEST_CASE("Wholly fogged pixels are the same with occlusion, shadows, detail and lights on or off") {
    const bool perPixel = GENERATE(false, true);
    const auto shown = [&](bool all) {
        Studio studio;
        studio.sky() = {100, 50, {0.8f, 0.6f, 0.4f}, {{{12, -100, 100}}}};
        studio.addTerrain([](glm::vec2 p) { return 3 * std::sin(p.y / 9); }, white);
        studio.addWall({{0, 18, -5}, {4, 12}}, white);
        studio.frame.camera = {{0, 0, 20}, 0, -40};
        studio.switches() = {.perPixel = perPixel, .fogCulling = false, .ssao = all};
        if (all) {
            studio.scene.suns = {{{0, 0.98f, -0.2f}}};
            studio.scene.terrain->detail = studio.flat({30, 250, 30, 255});
            studio.scene.lights = {{{0, 15, 5}, {1, 0, 0}, 30}};
        }
        return studio.take();
    };
    CHECK(differingPixels(shown(true), shown(false)) == 0);
}

TEST_CASE("A light and its glow add their share times one minus the fog") {
    Studio studio;
    studio.scene.suns[0].ambient = glm::vec3(0.0f);
    studio.addTerrain([](glm::vec2) { return 0.0f; }, white);
    studio.scene.lights = {{{0, 60, 12}, {0.8f, 0, 0}, 40}};
    studio.settings.skyBox.solidColor = glm::vec3(0.0f);
    studio.sky() = {500, 400, {0, 0, 0}};
    studio.frame.camera = {{0, 0, 30}, 0, -20};
    const Picture clear = studio.take();

    studio.sky().volumes[0] = {130, -10, 100};
    studio.settings.atmosphere.settings = {{"fogStart", 0}, {"fogDensity", 0.01f}, {"fogShift", 18}, {"fogness", 200}};
    for (const char* model : {"tribes", "exp", "depth"}) {
        studio.settings.atmosphere.model = model;
        const Picture foggy = studio.take();
        const glm::vec3 ground(0, 55, 0);
        CAPTURE(model);
        CHECK(clear.seen(ground).r > 100);
        CHECK_THAT(foggy.seen(ground).r, Near(clear.seen(ground).r * (1 - studio.fog().at(ground).amount), 3));
        const glm::vec3 glow(0.7f, 60, 12.7f);
        CHECK(clear.seen(glow).r > 60);
        CHECK_THAT(foggy.seen(glow).r, Near(clear.seen(glow).r * (1 - studio.fog().at(glow).amount), 6));
    }
}
