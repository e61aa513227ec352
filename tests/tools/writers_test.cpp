#include <algorithm>

#include "formats/dif/dif.h"
#include "formats/dts/dts.h"
#include "formats/script/mis.h"
#include "kit/land.h"
#include "kit/solids.h"
#include "support/catch.h"
#include "write/dif.h"
#include "write/dts.h"
#include "write/mis.h"
#include "write/ter.h"

using namespace art;

namespace {

constexpr Material stone{"test/stone", 2.0f};
constexpr Material leaf{"test/leaf", 1.0f, Finish::Cutout};

/// The red of the lightmap at a point of the building's first surface.
int lightAt(const formats::Interior& interior, vec2 place) {
    const formats::InteriorSurface& surface = interior.surfaces.front();
    const formats::Image& image = interior.lightmaps.at(surface.lightmap);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const vec2 uv = (vec2(x, y) + 0.5f) / vec2(image.width, image.height);
            if (glm::distance(vec2(surface.fromLightmap * vec3(uv, 1.0f)), place) < 0.01f) return image.at(x, y).r;
        }
    }
    return -1;
}

}  // namespace

TEST_CASE("A written terrain reads back with its heights, and weights that add up") {
    Land land;
    land.heights[{3, 5}] = 110.25f;
    const Grid<vec4> weights(Land::points, vec4(1.0f, 1.0f, 0.0f, 1.0f));
    const auto terrain = formats::readTerrain(writeTerrain(terrainOf(land, {"a", "b", "c", "d"}, weights)), "a.ter");
    CHECK(terrain.heights.at(5 * formats::terrainSide + 3) == 110.25f);
    REQUIRE(terrain.materials.size() == 4);
    CHECK(terrain.materials[3].name == "d");
    CHECK(terrain.materials[2].weights.back() == 0);
    CHECK(terrain.materials[3].weights.back() == 85);
}

TEST_CASE("A written shape reads back with its details, its materials and its faces outward") {
    const Mesh cube = box(stone, vec3(-1.0f), vec3(1.0f));
    const Mesh far = card(leaf, -up, {1.0f, 0.0f, 0.0f}, 2.0f * up, vec3(0.0f));
    const formats::Shape shape = formats::readShape(writeShape({{cube, 40.0f}, {far, 400.0f}}), "a.dts");

    REQUIRE(shape.details.size() == 2);
    CHECK_FALSE(shape.chooseByError);
    CHECK_THAT(1280.0f * shape.radius / shape.details[0].size, Near(40.0));
    CHECK(formats::countTriangles(shape.details[0]) == 12);
    CHECK(formats::countTriangles(shape.details[1]) == 4);
    REQUIRE(shape.materials.size() == 2);
    CHECK(shape.materials[0].name == "test/stone");
    CHECK(shape.materials[1].blend == formats::ShapeBlend::Translucent);

    const formats::ShapeMesh& mesh = shape.details[0].meshes.at(0);
    const auto corner = [&](size_t i) { return mesh.vertices[mesh.indices[i]].position; };
    for (size_t i = 0; i < mesh.indices.size(); i += 3) {
        CHECK(glm::dot(glm::cross(corner(i + 1) - corner(i), corner(i + 2) - corner(i)), corner(i)) > 0.0f);
    }
}

TEST_CASE("A written building reads back with lamplight, a shadow and dark corners") {
    Building building{.lamps = {{{-3.0f, 0.0f, 1.0f}, vec3(0.6f), 30.0f}}, .indoorFill = vec3(0.2f)};
    building.mesh = panel(stone, {-8.0f, -8.0f, 0.0f}, {16.0f, 0.0f, 0.0f}, {0.0f, 16.0f, 0.0f}, 16.0f);
    building.mesh.add(box(stone, {0.0f, -2.0f, 0.0f}, {0.9f, 2.0f, 4.0f}));
    building.rooms.push_back({{{-9.0f, -9.0f, 0.0f}, {9.0f, 9.0f, 3.0f}}});
    const formats::Interior interior = formats::readInterior(writeInterior(building), "a.dif");

    REQUIRE(interior.surfaces.size() == 7);
    CHECK_FALSE(interior.surfaces.front().outsideVisible);
    CHECK(std::any_of(interior.surfaces.begin(), interior.surfaces.end(),
                      [](const auto& s) { return s.outsideVisible && s.normal == up; }));
    for (const formats::InteriorSurface& surface : interior.surfaces) {
        const auto corner = [&](size_t i) { return interior.vertices[surface.firstVertex + i].position; };
        CHECK(glm::dot(glm::cross(corner(1) - corner(0), corner(2) - corner(0)), surface.normal) < 0.0f);
    }
    CHECK_THAT(interior.vertices.front().uv.x, Near(-8.0f / stone.metres));

    CHECK(lightAt(interior, {-3.0f, 0.0f}) > 180);
    CHECK(lightAt(interior, {5.0f, 0.0f}) == 51);
    CHECK_THAT(lightAt(interior, {1.0f, 0.0f}), Near(20, 10));
}

TEST_CASE("A written mission reads back with its title and its tree of objects") {
    const MissionObject camera{"Camera", "Down", {{"rotation", rotationField(0.0f, -30.0f)}}};
    const formats::Mission mission = formats::readMission(writeMission("A Name", "A line.", "", {camera}), "a.mis");
    CHECK(mission.diagnostics.empty());
    CHECK(mission.displayName == "A Name");
    REQUIRE(mission.objects.size() == 2);
    CHECK(mission.objects[1].parent == 0);
    CHECK(mission.objects[1].text("rotation") == "1 0 0 30");
}
