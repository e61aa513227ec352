// Where the engine departs from its own fog's arithmetic, and the default picture with it.
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

#include "render/shading/depth_plane.h"
#include "studio.h"
#include "support/catch.h"

using namespace test;

namespace {

constexpr glm::vec3 fogColor(204, 153, 102);
constexpr glm::vec3 skyColor(0, 0, 255);

}  // namespace

TEST_CASE("A wholly fogged interior leaves no silhouette on the sky, unless nothing is dropped") {
    Studio studio;
    studio.sky().volumes[0] = {100, 0, 200};
    studio.settings.skyBox.drawBans = false;
    studio.addWall({{0, 150, 0}, {20, 100}}, black);
    studio.switches().perPixel = GENERATE(false, true);
    studio.frame.camera = {{0, 0, 30}};
    CHECK(studio.take().seen({0, 150, 80}) == skyColor);
    studio.switches().dropsObjects = false;
    CHECK(studio.take().seen({0, 150, 80}) == fogColor);
}

TEST_CASE("A shape is dropped by its box, though its origin is in the clear") {
    Studio studio;
    studio.sky().volumes[0] = {100, 0, 200};
    studio.settings.skyBox.drawBans = false;
    studio.addShape({{0, 150, 0}, {20, 100}}, black);
    studio.scene.shapes[0].origin = {0, 0, 30};
    studio.frame.camera = {{0, 0, 30}};
    CHECK(studio.take().seen({0, 150, 80}) == skyColor);
    studio.switches().dropsObjects = false;
    CHECK(studio.take().seen({0, 150, 80}) == glm::vec3(0));
}

TEST_CASE("The engine's depth runs from the nearest point of the box, and goes wrong under a scale") {
    const base::Box box{glm::vec3(-10), glm::vec3(10)};
    CHECK_THAT(render::DepthPlane(box, glm::mat4(1), {{0, -50, 0}}).depthOf({10, 10, 10}), Near(60));
    const glm::mat4 doubled = glm::scale(glm::mat4(1), glm::vec3(2));
    CHECK_THAT(render::DepthPlane(box, doubled, {{0, -50, 0}}).depthOf({20, 20, 20}), Near(45));
    // From inside it runs along the view with x negated.
    const render::DepthPlane inside(box, glm::mat4(1), {{0, 0, 0}, 45});
    CHECK_THAT(inside.depthOf({5, 5, 0}), Near(0));
    CHECK_THAT(inside.depthOf({-5, 5, 0}), Near(std::sqrt(50)));
}

TEST_CASE("A wall is fogged by its depth in the classic picture, and by its distance per pixel") {
    Studio studio;
    studio.sky().volumes[0] = {100, -100, 100};
    studio.addWall({{0, 10, -5}, {60, 10}}, black);
    studio.frame.camera.yaw = 60;
    CHECK(gap(studio.take().seen({28, 10, 0}), fogColor * 0.1f) <= 1);
    studio.switches().perPixel = true;
    CHECK(gap(studio.take().seen({28, 10, 0}), fogColor * 0.297f) <= 1.5f);
}

TEST_CASE("An interior changes to its next level where its sphere grows small") {
    Studio studio;
    studio.addWall({{0, 0, 0}}, black);
    auto interior = std::make_shared<formats::Interior>(*studio.scene.interiorModels[0].interior);
    interior->levels[0].minPixels = 24;
    interior->levels.push_back({.sphere = {0, 0, 0, 10}});
    studio.scene.interiorModels[0].interior = interior;
    // 10 / d * 240 = 24 at d = 100.
    studio.frame.camera = {{0, -98, 0}};
    CHECK(studio.take().seen({0, 0, 10}) == glm::vec3(0));
    studio.frame.camera = {{0, -102, 0}};
    CHECK(studio.take().seen({0, 0, 10}) != glm::vec3(0));
}

TEST_CASE("The detail multiplies the fog too, and volumes fade it by the terrain's own height") {
    // Half factors: a grey one takes one pass, and a tinted one two.
    const formats::Pixel detail = GENERATE(formats::Pixel(64), formats::Pixel(128, 64, 0, 64));
    const auto shown = [&](bool detailed) {
        Studio studio;
        studio.sky().volumes[0] = {20, 0, 212};
        studio.addTerrain([](glm::vec2) { return 200.0f; }, {100, 100, 100, 255});
        if (detailed) studio.scene.terrain->detail = studio.flat(detail);
        studio.frame.camera = {{0, 0, 210}, 0, -90};
        return studio.take().at({240, 135});
    };
    // Half fogged. The detail reaches 26 m, and a ray of 10 m that rose 200 would have a fog of 0.005.
    const glm::vec3 fogged = shown(false);
    CHECK(gap(fogged, (fogColor + 100.0f) / 2.0f) <= 3);
    const float strength = (1 - 10.0f / 26) * 0.995f;
    CHECK(gap(shown(true), fogged * (1.0f + strength * (glm::vec3(detail) / 127.5f - 1.0f))) <= 2);
}

TEST_CASE("Water mirrors only where the mission or the user asks") {
    const auto mirrors = [](bool fullReflect, render::Reflections which) {
        Studio studio;
        studio.addWater(0, black);
        studio.scene.waters[0].fullReflect = fullReflect;
        studio.addWall({{0, 60, 0}, {30, 40}}, white);
        studio.switches().reflections = which;
        studio.frame.camera = {{0, 0, 5}};
        return studio.take().seen({0, 60, -15}).r > 40;
    };
    CHECK_FALSE(mirrors(false, render::Switches().reflections));
    CHECK(mirrors(true, render::Switches().reflections));
    CHECK(mirrors(false, render::Reflections::All));
    CHECK_FALSE(mirrors(true, render::Reflections::None));
}

TEST_CASE("A fogColor above 1 wraps on the terrain and the bans, and is clamped on an interior") {
    Studio studio;
    studio.sky().fogColor = {128, 160, 200};
    studio.addTerrain([](glm::vec2) { return 0.0f; });
    studio.addWall({{0, 499, 100}, {100, 100}}, black);
    studio.frame.camera = {{0, 0, 150}};
    const Picture picture = studio.take();
    CHECK(gap(picture.seen({0, 473, 0}), {128, 96, 56}) <= 1);
    CHECK(picture.seen({0, 900, 0}) == glm::vec3(128, 96, 56));
    CHECK(picture.seen({0, 499, 150}) == glm::vec3(255));
}

TEST_CASE("Terrain that runs through a room shows only through its portals, unless showTerrainInside is set") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; }, {0, 200, 0, 255});
    studio.addInterior({-50, -50, -5}, {100, 0, 0}, {0, 100, 0}, white);
    // The room is all of its box, and has one portal, to the north-east.
    auto room = std::make_shared<formats::Interior>(*studio.scene.interiorModels[0].interior);
    room->levels[0].box = studio.scene.interiorModels[0].bounds = {{-50, -50, -5}, {50, 50, 50}};
    room->levels[0].zones = {.count = 2,
                             .tree = {{{0, 0, 1, 100}, -2, formats::InteriorZones::solid}},
                             .portals = {{{{0, 50, -5}, {50, 50, 20}}, {0, 1}}}};
    studio.scene.interiorModels[0].interior = room;
    const bool showsTerrain = studio.scene.interiors[0].showsTerrainInside = GENERATE(false, true);
    const auto isTerrainAt = [&](glm::vec3 point) { return studio.take().seen(point).r < 10; };

    studio.frame.camera = {{0, 0, 10}};
    CHECK(isTerrainAt({15, 38, 0}));
    CHECK(isTerrainAt({-15, 38, 0}) == showsTerrain);
    studio.frame.camera.yaw = 180;
    CHECK(isTerrainAt({0, -25, 0}) == showsTerrain);
    studio.switches().dropsObjects = false;
    CHECK(isTerrainAt({0, -25, 0}));
}

TEST_CASE("Under a storm volume that has cleared, Torque's sky is clear, and that of Tribes 2 is not") {
    Studio studio;
    studio.sky().volumes[0] = {400, 0, 60};
    studio.sky().volumes[1] = {20, 60, 150};
    studio.sky().volumes[1].storm = true;
    studio.frame.camera = {{0, 0, 10}, 0, 90};
    studio.scene.engine = GENERATE(formats::Engine::Tribes2, formats::Engine::Torque);
    CHECK(gap(studio.take().at({240, 135}), studio.scene.engine == formats::Engine::Torque ? skyColor : fogColor) <= 1);
}
