#include "missions/desert.h"
#include "missions/missions.h"
#include "missions/stage.h"
#include "models/buildings.h"
#include "models/rocks.h"
#include "paint/ground.h"
#include "paint/sky.h"
#include "write/dif.h"
#include "write/pictures.h"
#include "write/ter.h"

namespace art {
namespace {

constexpr uint32_t seed = 2001;
constexpr vec3 templeSite{42.0f, -22.0f, desertFloor + 2.0f};
constexpr float templeYaw = 62.0f;
constexpr vec2 lookout{-20.0f, -102.0f};

Weather dustyEvening() {
    return {.sky = "fogdemo/dusk",
            .visibleDistance = 500.0f,
            .fogDistance = 225.0f,
            .fogColor = {0.2578f, 0.125f, 0.0977f},
            .layers = {{500.0f, 1.0f, 300.0f}, {1000.0f, 301.0f, 500.0f}, {17000.0f, 501.0f, 1000.0f}},
            .toSun = bearing(-102.0f, 24.0f),
            .sunColor = {1.0f, 0.92f, 0.74f},
            .ambient = {0.45f, 0.37f, 0.39f}};
}

void addArt(Files& files, const Land& land, const Weather& weather) {
    addSky(files, weather.sky,
           {.toSun = weather.toSun,
            .fog = weather.fogColor,
            .low = rgb(0xFFB864),
            .zenith = rgb(0xF08848),
            .glow = rgb(0xC04020),
            .cloudLit = rgb(0xFFD498),
            .cloudShade = rgb(0x702C20),
            .cover = 0.56f,
            .disc = rgb(0xFFFF9C),
            .discDegrees = 2.0f},
           seed);
    addTexture(files, "terrain/fd_sand", paintSand(rgb(0xECBC80), rgb(0xFFE0A8), seed));
    addTexture(files, "terrain/fd_scree", paintScree(rgb(0xDCA068), rgb(0xA86C48), seed));
    addTexture(files, "terrain/fd_red_rock", paintCrag(rgb(0x783C28), rgb(0xB46C44), 0.9f, seed));
    addTexture(files, "terrain/fd_pale_rock", paintCrag(rgb(0xC48858), rgb(0xF0C08C), 0.8f, seed + 1));
    addTexture(files, "fogdemo/sand_detail", paintSandDetail(seed));
    files["assets/terrains/fd_desert.ter"] =
        writeTerrain(terrainOf(land, {"fd_sand", "fd_scree", "fd_red_rock", "fd_pale_rock"}, coverDesert(land, seed)));
    files["assets/interiors/fd_temple.dif"] = writeInterior(temple());
    files["assets/interiors/fd_sand_tower.dif"] = writeInterior(watchtower(materials::sandstone));
    files["assets/interiors/fd_aqueduct.dif"] = writeInterior(aqueduct());
    files["assets/interiors/fd_gate.dif"] = writeInterior(ruinedGate());
    files["assets/interiors/fd_spire.dif"] = writeInterior(rockSpire(9.0f, 70.0f, seed));
    files["assets/interiors/fd_rock_arch.dif"] = writeInterior(rockArch(64.0f, 48.0f, seed));
}

void addCameras(Stage& stage) {
    const Land& land = stage.land();
    stage.addCamera("Overlook", land.above(lookout, 3.6f), 12.0f, 10.0f);
    stage.addCamera("ThroughTheArch", land.above({-85.0f, 128.0f}, 4.0f), 150.0f, 14.0f);
    stage.addCamera("OverTheDome", {-8.0f, -78.0f, 150.0f}, 30.0f, -2.0f);
    stage.addCamera("Aqueduct", land.above({22.0f, 22.0f}, 3.0f), 42.0f, 19.0f);
    stage.addCamera("Temple", templeSite + bearing(templeYaw + 6.0f, 0.0f) * 9.5f + 4.4f * up, templeYaw + 184.0f,
                    8.0f);
}

void addLandmarks(Stage& stage) {
    const auto build = [&](const std::string& file, vec2 place, float yaw, float scale, float radius) {
        stage.addBuilding(file, {place, stage.land().lowestWithin(place, 0.5f * radius * scale)}, yaw, scale);
        stage.keepClear(place, radius * scale);
    };
    stage.addBuilding("fd_temple.dif", templeSite, templeYaw);
    stage.keepClear(templeSite, 28.0f);
    for (const vec2 place : {vec2(-4, 6), vec2(160, 65), vec2(-240, -90), vec2(30, -340), vec2(10, 470)}) {
        build("fd_sand_tower.dif", place, 20.0f, 1.0f, 11.0f);
    }
    // Just near enough for the engine to keep it, so that it looms over the first view.
    build("fd_sand_tower.dif", {58.0f, 172.0f}, 20.0f, 2.1f, 11.0f);
    build("fd_aqueduct.dif", {85.0f, 62.0f}, 172.0f, 1.2f, 4.0f);
    build("fd_aqueduct.dif", {-40.0f, -420.0f}, 10.0f, 1.0f, 70.0f);
    build("fd_rock_arch.dif", {-58.0f, 62.0f}, -20.0f, 1.35f, 30.0f);
    build("fd_gate.dif", {-45.0f, -30.0f}, 10.0f, 1.0f, 8.0f);
    build("fd_gate.dif", {-20.0f, 330.0f}, 5.0f, 1.3f, 8.0f);
    for (const vec4 spire :
         {vec4(-66, 150, 0, 0.8f), vec4(-165, 85, 130, 1.2f), vec4(-190, 45, 250, 0.65f), vec4(-90, -250, 70, 1.1f),
          vec4(122, 14, 300, 1.05f), vec4(112, -14, 40, 0.62f), vec4(-290, 110, 200, 1.3f)}) {
        build("fd_spire.dif", spire, spire.z, spire.w, 16.0f);
    }

    // A processional way leads to the temple's door.
    const vec2 outward = -bearing(templeYaw, 0.0f);
    const vec2 across(-outward.y, outward.x);
    for (int i = 0; i < 8; ++i) {
        const vec2 place = vec2(templeSite) + outward * (27.0f + 9.0f * std::floor(ratio(i, 2))) +
                           across * (i % 2 == 0 ? 8.0f : -8.0f);
        const bool fallen = i == 3 || i == 4 || i == 7;
        stage.plant(i < 2 ? "fd_obelisk.dts" : (fallen ? "fd_column_broken.dts" : "fd_column.dts"), place, templeYaw,
                    1.0f, 1.0f);
    }
}

void addScenery(Stage& stage) {
    stage.plant("fd_dead_tree.dts", lookout + vec2(23.0f, 19.0f), 200.0f, 1.15f);
    stage.plant("fd_red_boulder.dts", lookout + vec2(-8.0f, 15.0f), 70.0f, 1.2f, 1.2f);
    stage.plant("fd_red_slab.dts", lookout + vec2(-4.0f, 14.0f), 10.0f, 0.5f, 1.2f);

    const auto gentle = [](const Ground& ground) { return ramp(0.4f, 0.2f, ground.slope); };
    const auto belowCliffs = [](const Ground& ground) {
        return ramp(0.6f, 0.45f, ground.slope) * mix(0.15f, 1.0f, ramp(0.15f, 0.35f, ground.slope));
    };
    const std::vector<std::string> rocks{"fd_red_boulder.dts", "fd_red_slab.dts"};
    stage.scatter({{"fd_dead_tree.dts", "fd_dead_snag.dts"}, 110, {}, 650.0f, {0.8f, 1.6f}, 0.6f, gentle});
    stage.scatter(
        {{"fd_column_broken.dts", "fd_column.dts", "fd_obelisk.dts"}, 30, {}, 650.0f, {0.9f, 1.4f}, 1.0f, gentle});
    stage.scatter({rocks, 330, {}, 650.0f, {0.7f, 3.6f}, 1.2f, belowCliffs});
    stage.scatter({rocks, 36, lookout + vec2(10.0f, 35.0f), 55.0f, {0.2f, 0.9f}, 1.2f, gentle});
    stage.scatter({{"fd_dry_tufts.dts"}, 50, lookout + vec2(6.0f, 22.0f), 34.0f, {0.7f, 1.3f}, 1.0f, gentle});
    stage.scatter({{"fd_dry_tufts.dts"}, 220, {}, 300.0f, {0.9f, 1.7f}, 1.0f, gentle});
}

}  // namespace

void addBeggarsRun(Files& files) {
    const Weather weather = dustyEvening();
    Land land = sculptDesert(seed);
    land.level({lookout + vec2(2.0f, 4.0f), desertFloor + 4.0f}, 17.0f);
    land.level(templeSite, 26.0f);
    addArt(files, land, weather);

    Stage stage(weather, land, seed);
    stage.addTerrain("fd_desert.ter", "fogdemo/sand_detail");
    addCameras(stage);
    addLandmarks(stage);
    addScenery(stage);
    stage.addFlag({-30.0f, -190.0f});
    stage.addFlag({-36.0f, 258.0f});
    files["missions/BeggarsRun.mis"] = stage.script("Beggar's Run", "Red dust hides all but the nearest towers.", 512);
}

}  // namespace art
