#include <algorithm>
#include <cmath>

#include "fog/skies.h"
#include "render/studio.h"

using namespace test;

namespace {

constexpr formats::Pixel slate{60, 90, 120, 255};

void addFloor(Studio& studio, float z, float side) {
    studio.addInterior({-side / 2, -side / 2, z}, {side, 0, 0}, {0, side, 0}, slate);
}

float worstOnLevel(Studio& studio, float z, float reach) {
    float worst = 0;
    const Picture picture = studio.take();
    const fog::CameraFog fog = studio.fog();
    const int count = picture.forLevel(z, reach, [&](glm::vec3 color, glm::vec3 point) {
        const fog::Sample exact = fog.at(point);
        worst = std::max(worst, gap(color, glm::mix(glm::vec3(slate), exact.color * 255.0f, exact.amount)));
    });
    REQUIRE(count > 100);
    return worst;
}

fog::Cell cell(glm::vec3 corner, glm::vec3 size, glm::vec3 color) {
    return {scene::Placement{corner, glm::mat3(1), size}.matrix(), 0.01f, color};
}

}  // namespace

TEST_CASE("Per-pixel fog is within 2 in 255 of the CPU's for every model, from below, inside and above the fog") {
    Studio studio;
    studio.sky() = threeColors();
    studio.addTerrain([](glm::vec2) { return 20.0f; }, slate);
    studio.addInterior({-700, -700, 420}, {0, 1400, 0}, {1400, 0, 0}, slate);
    studio.switches().perPixel = true;
    studio.switches().dropsObjects = false;
    fog::Atmosphere& air = studio.settings.atmosphere;
    air.settings = {{"fogTop", 250}, {"fogRange", 600}};
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        for (const float height : {40.0f, 180.0f, 380.0f}) {
            for (const bool variant : {false, true}) {
                air.model = kind.name;
                air.opacity = variant ? 0.7f : 1;
                studio.settings.atmosphere.options = {variant ? 0.9f : 1, variant};
                studio.settings.storm = variant ? std::optional(fog::Storm{0, 9, -4}) : std::nullopt;
                CAPTURE(kind.name, height, variant);
                // The depth pass cuts twice and steps by whole numbers; its own test is exact.
                const float allowed = kind.name == "depth" ? 3 : 2;
                studio.frame.camera = {{5, 7, height}, 20, -35};
                CHECK(worstOnLevel(studio, 20, 520) <= allowed);
                studio.frame.camera.pitch = 35;
                CHECK(worstOnLevel(studio, 420, 520) <= allowed);
            }
        }
    }
}

TEST_CASE("Per-vertex fog follows every model on fine terrain") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 20.0f; }, slate);
    studio.settings.atmosphere.model = GENERATE("linear", "exp", "exp2", "layered");
    studio.settings.atmosphere.settings = {{"fogStart", 0}, {"fogTop", 150}, {"fogRange", 400}};
    studio.frame.camera = {{5, 7, 80}, 20, -25};
    CHECK(worstOnLevel(studio, 20, 450) <= 4);
}

TEST_CASE("Depth fog matches its integer formula") {
    const int z = GENERATE(60, 131, 301, 477);
    Studio studio;
    studio.addWall({{0, z, -200}, {900, 400}}, slate);
    studio.settings.atmosphere.model = "depth";
    for (const glm::ivec2 setting : {glm::ivec2(16, 256), glm::ivec2(18, 256), glm::ivec2(16, 100)}) {
        studio.settings.atmosphere.settings = {{"fogShift", setting.x}, {"fogness", setting.y}};
        const int keep = static_cast<int>(std::min<int64_t>(255, (int64_t{1} << 31) / z >> setting.x)) * setting.y >> 8;
        const glm::vec3 expected = glm::ivec3(204, 153, 102) * (255 - keep) / 255 + (glm::ivec3(slate) * keep >> 8);
        const Picture picture = studio.take();
        CAPTURE(z, setting.x, setting.y);
        CHECK(picture.at({240, 135}) == expected);
        CHECK(picture.at({100, 100}) == expected);
    }
}

TEST_CASE("A two-triangle floor shows the per-vertex error, and per-pixel fog removes it") {
    Studio studio;
    addFloor(studio, 0, 600);
    studio.sky().fogDistance = 150;
    studio.settings.atmosphere.model = GENERATE("tribes", "linear", "exp");
    studio.frame.camera = {{0, 0, 30}, 0, -30};
    CHECK(worstOnLevel(studio, 0, 290) > 80);
    studio.switches().perPixel = true;
    CHECK(worstOnLevel(studio, 0, 290) <= 2);
}

TEST_CASE("A point keeps its fog from the centre to the edge of a 120 degree view") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; }, slate);
    studio.settings.atmosphere.settings = {{"fogStart", 0}, {"fogTop", 300}, {"fogRange", 1200}};
    studio.frame.fov = 120;
    studio.frame.size = {480, 480};
    const glm::vec3 point(0, 220, 0);
    for (const bool perPixel : {false, true}) {
        for (const char* model : {"tribes", "linear", "exp", "exp2", "layered"}) {
            studio.settings.atmosphere.model = model;
            studio.switches().perPixel = perPixel;
            studio.frame.camera = {{0, 0, 200}, 0, -42};
            const glm::vec3 centre = studio.take().seen(point);
            studio.frame.camera = {{0, 0, 200}, 91, -42};
            const Picture turned = studio.take();
            CAPTURE(model, perPixel);
            CHECK(turned.pixelOf(point).x < 12);
            CHECK(gap(centre, turned.seen(point)) <= 2);
            CHECK(gap(centre, glm::vec3(slate)) > 30);
        }
    }
}

TEST_CASE("Height fog shows no line along level rays") {
    Studio studio;
    studio.addWall({{0, 100, 0}, {100, 200}}, slate);
    studio.sky().volumes[0] = {200, 0, 300};
    studio.settings.atmosphere.model = GENERATE("tribes", "layered");
    studio.switches().perPixel = true;
    studio.frame.size = {481, 271};
    studio.frame.camera = {{0, 0, 100}};
    const Picture picture = studio.take();
    CHECK(gap(picture.at({240, 135}), studio.expected(slate, {0, 100, 100})) <= 1);
    CHECK(gap(picture.at({240, 135}), picture.at({240, 134})) <= 1);
}

TEST_CASE("Degenerate settings give the CPU's finite fog in the picture too") {
    Studio studio;
    addFloor(studio, 5, 600);
    studio.switches().perPixel = true;
    studio.frame.camera = {{0, 0, 30}, 0, -30};
    studio.sky() = {400, 400, {0, 0, 0}, {{{50, 10, 10}, {1e-30f, 500, 400}}}};
    for (const char* model : {"tribes", "linear", "exp", "exp2", "layered"}) {
        for (const float value : {0.0f, 1e6f}) {
            studio.settings.atmosphere.model = model;
            for (const scene::SkyField& field : scene::skyFields()) {
                if (field.type == scene::SkyFieldType::ModelSetting)
                    studio.settings.atmosphere.settings[field.name] = value;
            }
            CAPTURE(model, value);
            CHECK(worstOnLevel(studio, 5, 290) <= 2);
        }
    }
}

TEST_CASE("Per-pixel fog is dithered by less than a step, the same way every time") {
    Studio studio;
    studio.addWall({{0, 300, -50}, {100, 100}}, black);
    studio.sky().fogColor = glm::vec3(19.0f / 255);
    studio.switches().perPixel = true;
    studio.frame.fov = 1;
    const Picture picture = studio.take();
    const float exact = studio.expected(black, {0, 300, 0}).r;
    float sum = 0;
    for (int x = 0; x < 480; ++x) {
        REQUIRE(std::abs(picture.at({x, 100}).r - exact) < 1);
        sum += picture.at({x, 100}).r;
    }
    CHECK(std::abs(exact - std::round(exact)) > 0.05f);
    CHECK_THAT(sum / 480, Near(exact, 0.02));
    CHECK(differingPixels(picture, studio.take()) == 0);
}

TEST_CASE("A corridor of two cells shows 0.44, and 0.50 as one room") {
    Studio studio;
    studio.scene.cells =
        fog::CellSet(std::array{cell({-2, 20, -2}, {4, 30, 4}, {0, 1, 0}), cell({-2, 0, -2}, {4, 20, 4}, {0, 1, 0})});
    studio.addWall({{0, 50, -1}, {2, 2}}, black);
    studio.switches().perPixel = GENERATE(false, true);
    studio.settings.atmosphere.model = GENERATE("tribes", "depth");
    CHECK_THAT(studio.take().at({240, 135}).g, Near(0.44 * 255, 1));
    studio.switches().mergeCells = true;
    CHECK_THAT(studio.take().at({240, 135}).g, Near(0.50 * 255, 1));
}

TEST_CASE("Cells of several colours lie in order over the terrain, the mission's fog and the sky") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; }, slate);
    studio.scene.cells = fog::CellSet(std::array{cell({2, -5, -1}, {40, 200, 80}, {1, 0, 0}),
                                                 cell({-38, 50, -1}, {40, 30, 80}, {0, 1, 0}),
                                                 cell({-38, -5, -1}, {40, 25, 80}, {1, 1, 0})});
    studio.frame.camera = {{0, 0, 30}, 0, -10};
    CHECK(gap(studio.take().seen({-16, 104, 0}), studio.expected(slate, {-16, 104, 0})) <= 4);
    studio.switches().perPixel = true;
    CHECK(worstOnLevel(studio, 0, 450) <= 2);
    const fog::Sample cells = studio.fog().cellsAt({200, 1000, 330});
    CHECK(gap(studio.take().seen({200, 1000, 330}), glm::mix(glm::vec3(0, 0, 1), cells.color, cells.amount) * 255.0f) <=
          3);
}
