#include "kit/noise.h"
#include "missions/lakeland.h"
#include "missions/missions.h"
#include "paint/ground.h"
#include "paint/sky.h"
#include "write/pictures.h"
#include "write/ter.h"

namespace art {
namespace {

constexpr uint32_t seed = 505;
/// A brighter light would saturate on the snow, and lose its colour.
constexpr vec3 glowOnSnow{0.46f, 0.23f, 0.04f};
constexpr vec2 islet{-78.0f, 62.0f};
constexpr vec2 hallPlace{30.0f, 10.0f};

Weather snowyEvening() {
    return {.sky = "fogdemo/winter",
            .visibleDistance = 620.0f,
            .fogDistance = 200.0f,
            .fogColor = {0.56f, 0.6f, 0.72f},
            .layers = {{380.0f, 30.0f, 76.0f, {0.46f, 0.62f, 0.84f, 1.0f}},
                       {1100.0f, 76.0f, 125.0f, {0.88f, 0.66f, 0.66f, 1.0f}}},
            .toSun = bearing(-62.0f, 20.0f),
            .sunColor = {0.72f, 0.52f, 0.36f},
            .ambient = {0.42f, 0.48f, 0.63f}};
}

/// A sheet of 4 x 4 flakes, each a soft clump of crystals.
Picture paintSnowflakes() {
    constexpr int cells = 4;
    const Noise noise(seed);
    return Picture::ofUv(ivec2(128), [&](vec2 uv) {
        const float fromMiddle = glm::length(2.0f * glm::fract(uv * float{cells}) - 1.0f);
        return vec4(vec3(1.0f), ramp(0.75f, 0.2f, fromMiddle * (1.0f + 0.5f * noise.tiled(uv, {8, 8}, 2))));
    });
}

void addSnowfall(Files& files, Stage& stage) {
    addTexture(files, "fogdemo/snowflakes", paintSnowflakes());
    files["assets/textures/fogdemo/snowflakes.dml"] = "fogdemo/snowflakes\n";
    stage.addDatablock(
        "datablock PrecipitationData(FdSnow) {\n\ttype = 1;\n\tmaterialList = \"fogdemo/snowflakes.dml\";\n"
        "\tsizeX = 0.06;\n\tsizeY = 0.06;\n\tdivHeightVal = 1.8;\n};\n\n");
    stage.addEffect(objectAt("Precipitation", "Snowfall", vec3(0.0f), vec3(1.0f),
                             {{"dataBlock", "FdSnow"},
                              {"percentage", "1"},
                              {"color1", "1 1 1 1"},
                              {"color2", "0.88 0.91 1 1"},
                              {"color3", "-1 0 0 1"},
                              {"minVelocity", "0.03"},
                              {"maxVelocity", "0.08"},
                              {"maxNumDrops", "2000"},
                              {"maxRadius", "20"}}));
}

/// The lake is frozen, and rock shows only where it is too steep for snow.
std::string winterTerrain(const Land& land, const std::vector<vec2>& trees) {
    const Noise noise(seed);
    const Grid<vec4> weights = land.map([&](const Ground& ground) {
        const float patch = noise.tiled(ground.uv, {32, 32}, 4, 0.7f);
        // Shapes cast no shadows, so the ground under trees is painted dark.
        float shade = 0.0f;
        for (const vec2 tree : trees) shade += 0.16f * ramp(10.0f, 2.0f, glm::distance(tree, ground.place));
        const float ice = ramp(0.6f, 0.0f, ground.height - lakeLevel) * ramp(0.7f, -0.3f, patch);
        const float rock = 0.9f * ramp(0.85f, 1.4f, ground.slope + 0.35f * patch + 0.1f * ground.prominence);
        shade = glm::min(shade, 0.3f);
        return vec4(saturate(1.0f - ice - rock - shade), ice, rock, shade);
    });
    return writeTerrain(terrainOf(land, {"fd_snow", "fd_ice", "fd_crag", "fd_wood_floor"}, weights));
}

}  // namespace

void addFirstSnow(Files& files) {
    const Weather weather = snowyEvening();
    addSky(files, weather.sky,
           {.toSun = weather.toSun,
            .fog = weather.fogColor,
            .low = rgb(0x9C9CBC),
            .zenith = rgb(0x3C4C7C),
            .glow = rgb(0x985830),
            .cloudLit = rgb(0xE0C0B8),
            .cloudShade = rgb(0x586084),
            .cover = 0.62f,
            .disc = rgb(0xFFF0D8)},
           seed);
    addTexture(files, "terrain/fd_ice", paintScree(rgb(0xA8BCDC), rgb(0xE4ECFC), seed));
    Land land = sculptLakeland({.lake = {{-70.0f, -20.0f}, {-60.0f, 80.0f}, {-130.0f, 190.0f}},
                                .lakeRadius = 60.0f,
                                .foothills = 280.0f,
                                .ranges = 130.0f,
                                .hills = {{110, 250, 210, 120}, {-300, 260, 220, 90}},
                                .seed = seed});
    land.heights = land.map([](const Ground& ground) { return glm::max(ground.height, lakeLevel); });
    // An island carries a tower, which shows how thick the mist is.
    land.level({islet, lakeLevel + 3.0f}, 16.0f);
    const vec3 hallSite = land.above(hallPlace, 0.5f);
    land.level(hallSite, 16.0f);

    Stage stage(weather, land, seed);
    stage.addTerrain("fd_winter.ter", "fogdemo/sand_detail");
    addSnowfall(files, stage);
    constexpr float hallYaw = 50.0f;
    stage.addBuilding("fd_lake_hall.dif", hallSite, hallYaw);
    stage.keepClear(hallSite, 22.0f);
    stage.addLight(placed(hallSite, hallYaw) * vec4(0.0f, -14.0f, 4.0f, 1.0f), glowOnSnow, 18.0f);
    for (const vec2 place : {vec2(-3, -43), vec2(3, -22), vec2(5, 8), vec2(8, 42), vec2(10, 80)})
        stage.addLampPost(land.above(place, 0.0f), 90.0f, 12.0f, glowOnSnow);
    for (const vec2 place : {islet, vec2(20, 140)}) {
        stage.addBuilding("fd_grey_tower.dif", {place, land.lowestWithin(place, 4.0f)}, 0.0f);
        stage.keepClear(place, 14.0f);
    }

    constexpr vec2 lane{3.0f, -58.0f};
    stage.addCamera("Lane", land.above(lane, 2.4f), -3.0f, 6.0f);
    stage.addCamera("OnTheIce", {-60.0f, 10.0f, lakeLevel + 2.0f}, 65.0f, 7.0f);
    stage.addCamera("AboveTheMist", {40.0f, -150.0f, lakeLevel + 70.0f}, -20.0f, -6.0f);
    stage.plant("fd_snowy_fir.dts", lane + vec2(25.0f, 27.0f), 20.0f, 1.05f);
    stage.plant("fd_snowy_fir.dts", lane + vec2(36.0f, 44.0f), 70.0f, 0.85f);
    // The line of sight from the first camera to the hall.
    for (const float share : {0.15f, 0.45f, 0.7f}) stage.keepClear(mix(lane, hallPlace, share), 17.0f);

    const std::vector<vec2> trees =
        stage.scatter({{"fd_snowy_fir.dts"}, 520, {}, 320.0f, {0.7f, 1.4f}, 0.8f, firChance(seed)});
    stage.scatter({{"fd_snowy_fir.dts"}, 7, islet, 24.0f, {0.6f, 1.0f}, 0.8f, meadowChance});
    stage.scatter({{"fd_snowy_boulder.dts"}, 50, {}, 200.0f, {0.4f, 1.5f}, 1.2f, meadowChance});
    stage.scatter({{"fd_dry_tufts.dts"}, 40, lane, 70.0f, {0.8f, 1.4f}, 1.0f, meadowChance});
    stage.addFlag({12.0f, -8.0f});
    stage.addFlag(islet + vec2(4.0f, -12.0f));
    files["assets/terrains/fd_winter.ter"] = winterTerrain(land, trees);
    files["missions/FirstSnow.mis"] = stage.script("First Snow", "The lake froze in the night.", 320);
}

}  // namespace art
