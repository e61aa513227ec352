#include "scene/loading.h"

using namespace test;
namespace fs = std::filesystem;

TEST_CASE("A mission is found by name in any letter case, in the games before the bundled ones") {
    const TempFolder folder;
    const fs::path retail = folder.write("GameData/base/Missions/beggarsRUN.mis", "new Sky();");
    const fs::path modded = folder.write("mod/missions/Other.mis", "new Sky();");
    folder.write("GameData/base/missions/other.mis", "new Sky();");

    CHECK(scene::Library(sourceFolder(), {}).find("BEGGARSRUN").bundled);
    scene::Library library(sourceFolder(), std::array{folder.path() / "GameData", folder.path() / "mod"});
    CHECK(library.find("BeggarsRun.mis").file.diskPath == retail);
    CHECK(library.find("other").file.diskPath == modded);
}

TEST_CASE("An unknown name suggests the nearest, and a wrong path or game says what is wrong") {
    scene::Library library(sourceFolder(), {});
    CHECK_THROWS_WITH(library.find("NiteLake"), Says("the nearest are NightLake"));
    CHECK_THROWS_WITH(library.find("no/where.mis"), Says("no/where.mis: no such file"));
    CHECK_THROWS_WITH(scene::Library(sourceFolder(), std::array{fs::path("no/game")}), Says("no/game: no such game"));
}

TEST_CASE("A loose mission finds a terrain that lies beside it") {
    const Mod mod;
    mod.write("Mine.TER", someAsset("terrains"));
    CHECK_FALSE(mod.load(R"(new TerrainBlock() { terrainFile = "mine.ter"; };)", "a.mis").loadReport.terrainIsStandIn);
}

TEST_CASE("The retail Beggar's Run never gets our terrain, and our missions lack nothing") {
    CHECK(Mod().load(R"(new TerrainBlock() { terrainFile = "BeggarsRun.ter"; };)").loadReport.terrainIsStandIn);
    scene::Library library(sourceFolder(), {});
    scene::AssetCache cache;
    for (const scene::MissionSource& source : library.missions()) {
        const scene::MissionText text(source);
        const scene::Scene scene = scene::gatherScene(text, scene::readSkyBox(scene::skyObject(text.mission)), cache);
        CHECK(scene.loadReport.empty());
        CHECK(scene.cameras.size() >= 3);
    }
}
