// How a mission's rain, snow, force fields and liquids are read.
#include "scene/loading.h"

using namespace test;

TEST_CASE("Without the game's scripts, rain and snow have the retail numbers and a picture of ours") {
    const scene::Scene scene = Mod().load(R"(
        new Precipitation() { dataBlock = "Rain"; percentage = 0.5; maxRadius = -1; color1 = "-1 0 0 1"; };
        new Precipitation() { dataBlock = "Snow"; maxNumDrops = 9000; };)");
    REQUIRE(scene.precipitation.size() == 2);
    const scene::Precipitation& rain = scene.precipitation[0];
    CHECK((rain.drops == 1000 && rain.radius == 80 && rain.halfSize == glm::vec2(0.2f, 0.45f)));
    CHECK((rain.speeds.low == 1.25f * 30 && rain.speeds.high == 4 * 30));
    CHECK(rain.colors == std::vector{glm::vec3(0.6f)});
    const scene::Precipitation& snow = scene.precipitation[1];
    CHECK((snow.kind == scene::Precipitation::Kind::Snow && snow.drops == 2000 && snow.radius == 125));
    CHECK_THAT(snow.halfHeight, Near(125 / 1.5));
    CHECK(scene.textures[snow.texture].image.at(16, 16).a == 255);
    CHECK(scene.textures[snow.texture].image.at(0, 0).a == 0);
    CHECK(scene.loadReport.datablocks.size() == 2);
    CHECK(scene.loadReport.notDrawn.empty());
}

TEST_CASE("A datablock gives the drops their size and the first picture of its list") {
    const Mod mod;
    mod.write("textures/hail.dml", "stones\nother\n");
    mod.write("textures/stones.png", png({1, 2, 3, 4}));
    const scene::Scene scene = mod.load(R"(
        datablock PrecipitationData(Hail) { type = 1; materialList = "hail.dml"; sizeX = 0.5; sizeY = 2; };
        new Precipitation() { dataBlock = Hail; color1 = "1 0 0 1"; color2 = "-1 0 0 1"; color3 = "0 1 0 1"; };)");
    const scene::Precipitation& hail = scene.precipitation.at(0);
    CHECK(hail.halfSize == glm::vec2(0.5f, 2));
    CHECK(hail.colors == std::vector{glm::vec3(1, 0, 0)});
    CHECK(scene.textures[hail.texture].image.at(0, 0) == formats::Pixel(1, 2, 3, 4));
    CHECK(scene.loadReport.empty());
}

TEST_CASE("Sand, and the Precipitation of later engines, are named as not drawn") {
    const scene::Scene scene = Mod().load(
        R"(new Precipitation() { dataBlock = Sand; }; new Precipitation() { dataBlock = HeavyRain; numDrops = 5; };)");
    CHECK(scene.precipitation.empty());
    CHECK(scene.loadReport.notDrawn.at("Precipitation").count == 2);
}

TEST_CASE("A force field has the engine's defaults for what its datablock leaves out") {
    const Mod mod;
    mod.write("textures/b.png", png({1, 2, 3, 255}));
    const scene::Scene scene = mod.load(R"(
        datablock ForceFieldBareData(Gate) { texture[1] = "b"; numFrames = 2; framesPerSec = 4; };
        new ForceFieldBare() { dataBlock = Gate; };)");
    const scene::ForceField& field = scene.forceFields.at(0);
    CHECK((field.color == glm::vec3(0.5f, 0.5f, 1) && field.scrollSpeed == 0.5f));
    CHECK(field.textureAt(0.6) == scene::noTexture);
    CHECK(scene.textures[field.textureAt(0.8)].image.at(0, 0).b == 3);
}

TEST_CASE("The engine decides which water a WaterBlock is, and lava reads its two pictures") {
    const bool isTorque = GENERATE(false, true);
    const std::string sky = isTorque ? R"(new Sky() { materialList = "~/data/sky.dml"; };)" : "";
    const scene::Scene scene =
        Mod().load(sky + R"(new WaterBlock() { liquidType = Lava; submergeTexture[1] = hot; };)");
    const scene::Water& lava = scene.waters.at(0);
    CHECK(lava.depthMask.has_value() == isTorque);
    CHECK(lava.submergeTextures[0] == scene::noTexture);
    CHECK(lava.submergeTextures[1] != scene::noTexture);
}

TEST_CASE("An interior shows the terrain inside it only if the mission says so") {
    const scene::Scene scene = Mod().load(R"(new InteriorInstance() { interiorFile = "fd_gate.dif"; };
        new InteriorInstance() { interiorFile = "fd_gate.dif"; showTerrainInside = "1"; };)");
    CHECK_FALSE(scene.interiors.at(0).showsTerrainInside);
    CHECK(scene.interiors.at(1).showsTerrainInside);
}
