#include <fmt/format.h>

#include "scene/loading.h"
#include "scene/rays/ray_caster.h"

using namespace test;

namespace {

formats::Pixel firstPixel(const scene::Scene& scene, scene::TextureId id) {
    return scene.textures.at(id).image.pixels.at(0);
}

constexpr formats::Pixel red{255, 0, 0, 255};
constexpr formats::Pixel blue{0, 0, 255, 255};

}  // namespace

TEST_CASE("Names resolve in any letter case and with either slash, and each missing file is listed once") {
    const Mod mod;
    mod.write("Textures/Sky.DML", "skies\\Front.x\r\nSKIES/gone\r\nskies\\GONE\r\n");
    mod.write("Textures/SKIES/front.X.PNG", png(red));
    const scene::Scene scene = mod.load(R"(new Sky() { materialList = " sky.dml "; };
        new TSStatic() { shapeName = "Lost.dts"; }; new TSStatic() { shapeName = "LOST.dts"; };)");
    CHECK(firstPixel(scene, scene.sky.faces[0]) == red);
    REQUIRE(scene.loadReport.files.size() == 2);
    CHECK(scene.loadReport.files[0].name == "textures/SKIES/gone");
    CHECK(scene.loadReport.files[1].name == "shapes/Lost.dts");
    CHECK(scene.loadReport.files[1].line == 2);
    CHECK(scene.shapes.size() == 2);
}

TEST_CASE("Torque's paths start from the mod or the mission, and textures are sought in parent folders") {
    const Mod game;
    game.write("mod/data/skies/sky.dml", "elsewhere/a\nb");
    game.write("mod/data/skies/a.png", png(red));
    game.write("mod/data/b.png", png(blue));
    game.write("mod/data/missions/x.ter", someAsset("terrains"));
    const scene::Scene scene = game.load(R"(new Sky() { materialList = "~/data/skies/sky.dml"; };
        new TerrainBlock() { terrainFile = "./x.ter"; squareSize = "-3"; tile = 0; };)",
                                         "mod/data/missions/a.mis");
    CHECK(firstPixel(scene, scene.sky.faces[0]) == red);
    CHECK(firstPixel(scene, scene.sky.faces[1]) == blue);
    CHECK(scene.loadReport.empty());
    CHECK((scene.terrain->squareSize == 8 && !scene.terrain->repeats));
}

TEST_CASE("No name in a mission reaches outside the mounted folders") {
    const Mod mod;
    const std::string secret = mod.write("secret.dts", someAsset("shapes")).generic_string();
    const scene::Scene scene = mod.load(
        R"(new TSStatic() { shapeName = "../secret.dts"; }; new TSStatic() { shapeName = "./../../secret.dts"; };
        new TSStatic() { shapeName = ")" +
            secret + "\"; };",
        "game/missions/a.mis");
    CHECK(scene.loadReport.files.size() == 3);
}

TEST_CASE("Equipment gets its shape from scripts and from the mission, and a turret its barrel") {
    const Mod mod;
    mod.write("shapes/part.dts", someAsset("shapes"));
    mod.write("scripts/turret.cs", R"(datablock TurretData(Base) { shapeFile = "part.dts"; };
        datablock TurretImageData(Gun) { shapefile = "PART.dts"; offset = "0 2 5"; };)");
    const scene::Scene scene = mod.load(R"(datablock TurretData(Mine) : Base { };
        new Turret() { dataBlock = "mine"; initialBarrel = "gun"; position = "10 0 0"; rotation = "0 0 1 90"; };
        new StaticShape() { dataBlock = "Unheard"; }; new SpawnSphere() { dataBlock = "Base"; };)");
    REQUIRE(scene.shapes.size() == 3);
    CHECK(scene.shapes[0].model == scene.shapes[1].model);
    CHECK(glm::distance(glm::vec3(scene.shapes[1].toWorld[3]), {12, 0, 5}) < 1e-4f);
    CHECK(scene.shapes[1].origin == scene.shapes[0].origin);
    REQUIRE(scene.loadReport.datablocks.size() == 1);
    CHECK(scene.loadReport.datablocks[0].name == "Unheard");
}

TEST_CASE("An item keeps only its heading, and falls unless it is static") {
    const Mod mod;
    mod.write("terrains/x.ter", someAsset("terrains"));
    const scene::Scene scene = mod.load(R"(new TerrainBlock() { terrainFile = "x.ter"; };
        new Item() { position = "0 0 500"; rotation = "1 0 0 40"; }; new Item() { position = "0 0 500"; static = 1; rotate = 1; };)");
    CHECK_THAT(scene.shapes[0].bounds.min.z, Near(scene.terrain->heightAt({0, 0}), 0.02));
    CHECK(scene.shapes[0].toWorld[2].z == 1);
    CHECK((scene.shapes[1].origin.z == 500 && scene.shapes[1].spins));
}

TEST_CASE("One corrupt asset of each kind gets a stand-in and a warning, and stops nothing") {
    const Mod mod;
    mod.write("terrains/x.ter", someAsset("terrains").substr(0, 5000));
    mod.write("shapes/x.dts", someAsset("shapes").substr(0, 300));
    mod.write("interiors/x.dif", someAsset("interiors").substr(0, 900));
    mod.write("textures/x.png", "");
    const scene::Scene scene = mod.load(R"(new TerrainBlock() { terrainFile = "x.ter"; detailTexture = "x"; };
        new TSStatic() { shapeName = "x.dts"; }; new TSStatic() { shapeName = "x.dts"; };
        new InteriorInstance() { interiorFile = "x.dif"; }; new TSStatic() { position = "1e30 0 0"; };)");
    REQUIRE(scene.loadReport.problems.size() == 5);
    CHECK_THAT(scene.loadReport.problems[0].file, Says("x.ter"));
    CHECK(scene.loadReport.terrainIsStandIn);
    CHECK(scene.shapes.size() == 3);
    CHECK_FALSE(scene.textures[scene.terrain->detail].image.empty());
}

TEST_CASE("The view starts at the first Camera, or else above a spawn sphere") {
    const scene::Pose camera = Mod().load(R"(new Camera() { position = "1 2 3"; rotation = "1 0 0 30"; };)").start;
    CHECK(camera.position == glm::vec3(1, 2, 3));
    CHECK_THAT(camera.pitch, Near(-30, 1e-3));
    const scene::Pose above = Mod().load(R"(new SpawnSphere() { position = "200 0 50"; };)").start;
    CHECK((above.position.z > 60 &&
           glm::dot(above.forward(), glm::normalize(glm::vec3(200, 0, 50) - above.position)) > 0.95f));
}

TEST_CASE("A Camera that faces the sky or a wall is passed over") {
    const std::string tower = R"(new InteriorInstance() { interiorFile = "fd_grey_tower.dif"; position = "0 60 0"; };)";
    const std::string bad = GENERATE(R"(new Camera() { position = "0 0 10"; rotation = "0 0 1 180"; };)",
                                     R"(new Camera() { position = "0 54 4"; };)");
    CHECK(Mod().load(tower + bad + R"(new Camera() { position = "0 0 10"; };)").start.position == glm::vec3(0, 0, 10));
    const scene::Scene scene = Mod().load(tower + bad);
    CHECK(scene.start != scene.cameras[0]);
    CHECK(glm::dot(scene.start.forward(), glm::normalize(scene.interiors[0].bounds.centre() - scene.start.position)) >
          0.95f);
}

TEST_CASE("`~/` leads to the mod wherever in it the mission lies") {
    const Mod game;
    game.write("mod/art/s.dts", someAsset("shapes"));
    game.write("common/data/t.dts", someAsset("shapes"));
    const std::string place =
        GENERATE("mod/a.mis", "mod/data/levels/a.mis", "mod/data/missions/easy/old/a.mis", "mod/missions/a.mis");
    const scene::Scene scene = game.load(
        R"(new TSStatic() { shapeName = "~/art/s.dts"; }; new TSStatic() { shapeName = "common/data/t.dts"; };)",
        place);
    CAPTURE(place);
    CHECK(scene.loadReport.files.empty());
}

TEST_CASE("Visible objects that are not drawn are counted by class, and a computed place is told of") {
    const scene::Scene scene = Mod().load(R"(new Lightning(); new lightning(); new Gadget() { position = "1 2 3"; };
        new Trigger() { position = "1 2 3"; }; new Notes(); new TSStatic() { position = $here; };)");
    REQUIRE(scene.loadReport.notDrawn.size() == 2);
    CHECK((scene.loadReport.notDrawn.at("Lightning").count == 2 && scene.loadReport.notDrawn.contains("Gadget")));
    CHECK_THAT(scene.loadReport.problems.at(0).message, Says("position of a TSStatic is computed"));
}

TEST_CASE("The hole under a missing interior is covered, and one far from any stays open") {
    const Mod mod;
    mod.write("terrains/x.ter", someAsset("terrains"));
    const scene::Scene scene =
        mod.load(fmt::format(R"(new TerrainBlock() {{ terrainFile = "x.ter"; emptySquares = "{} {}"; }};
        new InteriorInstance() {{ interiorFile = "gone.dif"; position = "-20 0 0"; }};)",
                             3 << 16 | (128 * 256 + 128), 3 << 16 | (200 * 256 + 128)));
    const scene::RayCaster rays(scene);
    const auto drop = [&](glm::vec2 place) {
        return rays.cast({{place, 500}, {0, 0, -1}}, 600, scene::Obstacles::Drawn);
    };
    CHECK_THAT(drop({21, 3}).value_or(scene::Hit{}).distance, Near(500 - scene.terrain->heightAt({21, 3}), 0.01));
    CHECK_FALSE(drop({21, 72 * 8 + 3}));
}
