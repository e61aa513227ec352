#include "missions/lakeland.h"
#include "missions/missions.h"
#include "models/buildings.h"
#include "paint/ground.h"
#include "paint/sky.h"
#include "write/dif.h"
#include "write/pictures.h"

namespace art {
namespace {

constexpr uint32_t seed = 303;
constexpr vec3 hallSite{36.0f, -78.0f, lakeLevel + 2.5f};
constexpr vec2 lookout{-10.0f, -190.0f};

Weather clearMorning() {
    return {.sky = "fogdemo/morning",
            .visibleDistance = 900.0f,
            .fogDistance = 480.0f,
            .fogColor = {0.72f, 0.79f, 0.86f},
            .layers = {{330.0f, 40.0f, 78.0f, {0.42f, 0.88f, 0.9f, 1.0f}},
                       {520.0f, 112.0f, 140.0f, {1.0f, 0.76f, 0.4f, 1.0f}},
                       {900.0f, 170.0f, 225.0f, {0.82f, 0.48f, 0.76f, 1.0f}}},
            .toSun = bearing(-100.0f, 33.0f),
            .sunColor = {0.95f, 0.86f, 0.68f},
            .ambient = {0.4f, 0.45f, 0.54f}};
}

void addArt(Files& files, const Weather& weather) {
    addSky(files, weather.sky,
           {.toSun = weather.toSun,
            .fog = weather.fogColor,
            .low = rgb(0x98BCE4),
            .zenith = rgb(0x2C5CB0),
            .glow = rgb(0x887040),
            .cloudLit = rgb(0xFFFAF0),
            .cloudShade = rgb(0x94A0BC),
            .cover = 0.42f},
           seed);
    addTexture(files, "terrain/fd_meadow", paintTurf(rgb(0x5C843C), rgb(0x90A454), seed));
    addTexture(files, "terrain/fd_wood_floor", paintTurf(rgb(0x284820), rgb(0x506030), seed + 1));
    addTexture(files, "terrain/fd_crag", paintCrag(rgb(0x585650), rgb(0xA8A294), 0.8f, seed));
    addTexture(files, "terrain/fd_snow", paintSand(rgb(0xDCE4F4), rgb(0xFFFFFF), seed));
    addTexture(files, "fogdemo/grass_detail", paintGrassDetail(seed));
    addTexture(files, "fogdemo/day_water", paintWater(rgb(0x1C4858), rgb(0x407888), seed));
    files["assets/interiors/fd_lake_hall.dif"] = writeInterior(lakeHall());
    files["assets/interiors/fd_grey_tower.dif"] = writeInterior(watchtower(materials::granite));
    files["assets/interiors/fd_pier.dif"] = writeInterior(pier(36.0f));
}

}  // namespace

void addThreeMists(Files& files) {
    const Weather weather = clearMorning();
    addArt(files, weather);
    Land land = sculptLakeland(
        {.lake = {{-40.0f, -30.0f}, {10.0f, 90.0f}, {-50.0f, 210.0f}},
         .lakeRadius = 78.0f,
         .foothills = 330.0f,
         .ranges = 140.0f,
         .hills = {{150, 400, 340, 170}, {-290, 370, 320, 140}, {380, 60, 260, 80}, {-10, -215, 110, 22}},
         .seed = seed});
    land.level(hallSite, 15.0f);

    Stage stage(weather, land, seed);
    stage.addTerrain("fd_valley.ter", "fogdemo/grass_detail");
    stage.addWater({0.0f, 96.0f, lakeLevel}, 512.0f, "fogdemo/day_water", weather.sky + "_env");
    stage.addCamera("Overlook", land.above(lookout, 4.5f), 10.0f, 3.0f);
    stage.addCamera("Shore", {-22.0f, -84.0f, lakeLevel + 3.0f}, 52.0f, 9.0f);
    stage.addCamera("BetweenMists", {-150.0f, -70.0f, 152.0f}, 42.0f, -6.0f);
    stage.addCamera("AboveTheMists", {-40.0f, -260.0f, 240.0f}, 14.0f, -12.0f);

    stage.plant("fd_fir.dts", lookout + vec2(-23.0f, 36.0f), 0.0f, 1.3f);
    stage.plant("fd_fir.dts", lookout + vec2(-27.0f, 52.0f), 50.0f, 0.9f);
    stage.plant("fd_broadleaf.dts", lookout + vec2(42.0f, 34.0f), 0.0f, 1.2f);
    const vec2 foreground = lookout + vec2(14.0f, 44.0f);
    stage.scatter({{"fd_mossy_boulder.dts"}, 14, foreground, 30.0f, {0.5f, 1.6f}, 1.2f, meadowChance});
    stage.scatter({{"fd_green_tufts.dts"}, 30, foreground, 30.0f, {0.9f, 1.5f}, 1.0f, meadowChance});
    stage.keepClear(lookout + vec2(-14.0f, 14.0f), 26.0f);
    // The line of sight from the first camera to the hall.
    for (const float share : {0.25f, 0.5f, 0.7f}) stage.keepClear(mix(lookout, vec2(hallSite), share), 24.0f);

    stage.addBuilding("fd_lake_hall.dif", hallSite, 70.0f);
    stage.keepClear(hallSite, 26.0f);
    const vec3 landing = placed(hallSite, 70.0f) * vec4(0.0f, -19.0f, -1.0f, 1.0f);
    stage.addBuilding("fd_pier.dif", landing, -65.0f);
    stage.addShape("fd_boat.dts", {vec2(placed(landing, -65.0f) * vec4(-3.6f, 31.0f, 0.0f, 1.0f)), lakeLevel}, -58.0f);
    for (const vec2 place : {vec2(-135, 40), vec2(170, 150)}) {
        stage.addBuilding("fd_grey_tower.dif", {place, land.lowestWithin(place, 4.0f)}, 0.0f);
        stage.keepClear(place, 14.0f);
    }

    const std::vector<vec2> trees = plantWoods(stage, 800, 430.0f, seed);
    stage.scatter({{"fd_mossy_boulder.dts"}, 50, {}, 300.0f, {0.6f, 2.4f}, 1.2f, meadowChance});
    stage.scatter({{"fd_mossy_boulder.dts"}, 30, {}, 300.0f, {0.5f, 1.8f}, 1.2f, shoreChance});
    stage.scatter({{"fd_bush.dts"}, 60, {0.0f, -100.0f}, 200.0f, {0.8f, 1.6f}, 0.5f, meadowChance});
    stage.scatter({{"fd_green_tufts.dts"}, 60, {0.0f, -60.0f}, 150.0f, {1.0f, 1.8f}, 1.0f, shoreChance});
    stage.addFlag({20.0f, -112.0f});
    stage.addFlag({160.0f, 140.0f});
    files["assets/terrains/fd_valley.ter"] = lakelandTerrain(land, trees, seed);
    files["missions/ThreeMists.mis"] =
        stage.script("Three Mists", "One mist on the lake, one in the woods, one on the peaks.", 512);
}

}  // namespace art
