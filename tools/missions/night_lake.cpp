#include "missions/lakeland.h"
#include "missions/missions.h"
#include "paint/ground.h"
#include "paint/sky.h"
#include "write/pictures.h"

namespace art {
namespace {

constexpr uint32_t seed = 404;
constexpr vec3 hallSite{74.0f, 6.0f, lakeLevel + 2.0f};

Weather moonlitMist() {
    constexpr vec3 fog{0.17f, 0.23f, 0.34f};
    return {.sky = "fogdemo/night",
            .visibleDistance = 600.0f,
            .fogDistance = 260.0f,
            .fogColor = fog,
            .layers = {{240.0f, 40.0f, 69.0f, {0.24f, 0.38f, 0.48f, 1.0f}}},
            .toSun = bearing(-12.0f, 19.0f),
            .sunColor = {0.3f, 0.37f, 0.52f},
            .ambient = {0.17f, 0.21f, 0.33f}};
}

/// The first ground that stands `metres` above the lake, going from a point on the water along a bearing.
vec3 bankFrom(const Land& land, vec2 place, float yaw, float metres) {
    while (land.heightAt(place) < lakeLevel + metres) place += 0.25f * vec2(bearing(yaw, 0.0f));
    return land.above(place, 0.0f);
}

}  // namespace

void addNightLake(Files& files) {
    const Weather weather = moonlitMist();
    addSky(files, weather.sky,
           {.toSun = weather.toSun,
            .fog = weather.fogColor,
            .low = rgb(0x2C3E60),
            .zenith = rgb(0x060A1C),
            .glow = rgb(0x384660),
            .cloudLit = rgb(0x44547C),
            .cloudShade = rgb(0x101628),
            .cover = 0.33f,
            .discDegrees = 2.2f,
            .night = true},
           seed);
    addTexture(files, "fogdemo/night_water", paintWater(rgb(0x060C18), rgb(0x142238), seed));
    Land land = sculptLakeland({.lake = {{0.0f, -20.0f}, {-10.0f, 70.0f}, {-50.0f, 170.0f}},
                                .lakeRadius = 58.0f,
                                .foothills = 300.0f,
                                .ranges = 110.0f,
                                .hills = {{170, 260, 200, 80}, {-250, 200, 180, 70}},
                                .seed = seed});
    land.level(hallSite, 16.0f);

    Stage stage(weather, land, seed);
    stage.addTerrain("fd_tarn.ter", "fogdemo/grass_detail");
    stage.addWater({0.0f, 64.0f, lakeLevel}, 384.0f, "fogdemo/night_water", weather.sky + "_env");
    stage.addBuilding("fd_lake_hall.dif", hallSite, 60.0f);
    stage.keepClear(hallSite, 22.0f);
    stage.addLight(placed(hallSite, 60.0f) * vec4(0.0f, -14.0f, 4.0f, 1.0f), lamplight, 28.0f);

    constexpr float pierYaw = -35.0f;
    const vec3 landing = bankFrom(land, {10.0f, -35.0f}, pierYaw + 180.0f, 1.0f) + 0.2f * up;
    const glm::mat4 onPier = placed(landing, pierYaw);
    stage.addBuilding("fd_pier.dif", landing, pierYaw);
    for (const float along : {10.0f, 22.0f, 34.0f})
        stage.addLampPost(onPier * vec4(1.3f, along, 0.0f, 1.0f), pierYaw - 90.0f, 14.0f);
    stage.addShape("fd_boat.dts", {vec2(onPier * vec4(-3.8f, 24.0f, 0.0f, 1.0f)), lakeLevel}, pierYaw + 8.0f);
    for (const float y : {-45.0f, -22.0f, 28.0f, 55.0f, 85.0f, 120.0f, 160.0f, 200.0f}) {
        stage.addLampPost(bankFrom(land, {glm::min(0.0f, 20.0f - 0.4f * y), y}, 90.0f, 0.7f), -90.0f, 30.0f);
    }
    for (const float y : {20.0f, 80.0f, 140.0f})
        stage.addLampPost(bankFrom(land, {-20.0f, y}, -90.0f, 0.7f), 90.0f, 30.0f);

    stage.addCamera("Landing", onPier * vec4(-11.0f, 12.0f, 1.4f, 1.0f), 17.0f, 2.0f);
    stage.addCamera("Pier", onPier * vec4(-0.5f, 1.0f, 1.8f, 1.0f), pierYaw + 10.0f, 4.0f);
    stage.addCamera("AcrossTheWater", {28.0f, -22.0f, lakeLevel + 2.0f}, 28.0f, 4.0f);
    stage.addCamera("AboveTheMist", {60.0f, -120.0f, lakeLevel + 45.0f}, -15.0f, -3.0f);

    const std::vector<vec2> trees = plantWoods(stage, 480, 300.0f, seed);
    stage.scatter({{"fd_mossy_boulder.dts"}, 40, {}, 220.0f, {0.4f, 1.5f}, 1.2f, shoreChance});
    stage.scatter({{"fd_green_tufts.dts"}, 70, landing, 110.0f, {1.0f, 1.8f}, 1.0f, shoreChance});
    stage.scatter({{"fd_bush.dts"}, 40, {}, 160.0f, {0.8f, 1.5f}, 0.5f, meadowChance});
    files["assets/terrains/fd_tarn.ter"] = lakelandTerrain(land, trees, seed);
    files["missions/NightLake.mis"] = stage.script("Night Lake", "Count the lamps until the mist takes them.", 320);
}

}  // namespace art
