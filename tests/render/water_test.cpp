// Torque's water, the mesh that both engines share, and the view from inside lava.
#include "render/studio.h"

using namespace test;

namespace {

constexpr formats::Pixel invisible{0, 0, 0, 0};

/// Adds still water of Torque's at height 0, with a black surface and no other layer, over the whole block.
scene::Water& addTorqueWater(Studio& studio, std::string_view fields) {
    const formats::Mission mission = formats::readMission(
        R"(new WaterBlock() { position = "-1024 -1024 -10"; scale = "2048 2048 10"; waveMagnitude = 0;
           envMapIntensity = 0; UseLightmap = 0; MinAlpha = 0; specularColor = "0 0 0 0";)" +
            std::string(fields) + "};",
        "a.mis");
    scene::Water& water =
        studio.scene.waters.emplace_back(scene::readWater(mission.objects[0], formats::Engine::Torque));
    water.texture = studio.flat(black);
    if (water.depthMask) water.depthMask->shoreTexture = studio.flat(invisible);
    return water;
}

void addBed(Studio& studio, float depth, formats::Pixel color) {
    studio.addTerrain([&](glm::vec2) { return -depth; }, color);
}

glm::vec3 seenFromAbove(Studio& studio) {
    studio.frame.camera = {{0, 0, 30}, 0, -90};
    return studio.take().at({240, 135});
}

}  // namespace

TEST_CASE("Torque's water is as opaque as it is deep, in two layers, whatever its surfaceOpacity") {
    const auto [fields, opacity] = GENERATE(table<std::string, double>({{"", 0.25},
                                                                        {"MaxAlpha = 0.4; MinAlpha = 0.2;", 0.25},
                                                                        {"DepthGradient = 2;", 0.5},
                                                                        {"ShoreDepth = 4; MaxAlpha = 0.6;", 0.6},
                                                                        {"UseDepthMask = 0;", 0.1}}));
    Studio studio;
    addBed(studio, 5, {200, 200, 200, 255});
    addTorqueWater(studio, "surfaceOpacity = 0.1;" + fields);
    studio.switches().perPixel = GENERATE(false, true);
    CAPTURE(fields);
    CHECK_THAT(seenFromAbove(studio).g, Near(200 * (1 - opacity) * (1 - opacity), 3));
}

TEST_CASE("The sun's colour tints Torque's water") {
    Studio studio;
    studio.scene.suns[0].color = {1, 0.5f, 0};
    addTorqueWater(studio, GENERATE("", "UseDepthMask = 0; surfaceOpacity = 1;")).texture = studio.flat(white);
    CHECK(gap(seenFromAbove(studio), {255, 128, 0}) <= 1);
}

TEST_CASE("The shore's texture comes in with the depth, and goes again in deep water") {
    const auto [depth, opacity] = GENERATE(table<float, double>({{10, 0.5}, {25, 0.75}, {45, 0}}));
    Studio studio;
    studio.scene.suns[0].color = glm::vec3(1);
    addBed(studio, depth, black);
    addTorqueWater(studio, "").depthMask->shoreTexture = studio.flat(white);
    CHECK_THAT(seenFromAbove(studio).g, Near(255 * opacity, 3));
}

TEST_CASE("Torque's water is clearer over a dark bed, and vanishes over a hole") {
    Studio studio;
    studio.scene.suns[0].ambient = glm::vec3(0);
    addBed(studio, 30, black);
    studio.scene.terrain->holes = scene::holesFrom(std::array{1 << 16});
    const scene::Water& water = addTorqueWater(studio, "UseLightmap = 1;");
    (void)studio.renderer();
    const formats::Image& mask = studio.scene.textures[water.depthMask->surfaceOpacity].image;
    CHECK(mask.at(100, 100).a == 127);
    CHECK(mask.at(0, 0).a == 0);
}

TEST_CASE("Torque blends its environment map by the mask, where Tribes 2 adds all of it") {
    Studio studio;
    studio.sky().fogColor = glm::vec3(0);
    scene::Water& water = addTorqueWater(studio, "MaxAlpha = 0.4; envMapIntensity = 1;");
    water.envMap = studio.flat({255, 0, 0, 255});
    water.torque->envMapUnder = studio.flat({0, 255, 0, 255});
    const glm::vec2 swell = water.swellAt({0, 0}, 0);
    CHECK_THAT(seenFromAbove(studio).r, Near(255 * 0.4 * (0.5 + 0.15 * (swell.x + swell.y)), 2));
    studio.frame.camera = {{0, 0, -30}, 0, 90};
    CHECK_THAT(studio.take().at({240, 135}).r, Near(0.2 * 0.3 * 255, 1));
}

TEST_CASE("The sun's highlight lies where the water mirrors the sun") {
    Studio studio;
    studio.scene.suns[0].direction = glm::normalize(glm::vec3(0, -1, -1));
    addTorqueWater(studio, R"(specularColor = "1 1 1 1"; specularPower = 40;)");
    studio.frame.camera = {{0, 0, 32}, 0, -70};
    studio.frame.fov = 130;
    const Picture picture = studio.take();
    CHECK(picture.seen({0, 32, 0}).g > 250);
    CHECK(picture.seen({0, 0, 0}).g < 5);
}

TEST_CASE("Fog covers Torque's water once, over all its layers") {
    Studio studio;
    studio.sky().volumes[0] = {60, -100, 100};
    addTorqueWater(studio, "");
    studio.switches().perPixel = GENERATE(false, true);
    CHECK(gap(seenFromAbove(studio), {102, 77, 51}) <= 1.5f);
}

TEST_CASE("Far water keeps its waves") {
    Studio studio;
    studio.switches().fog = false;
    studio.switches().reflections = render::Reflections::None;
    studio.addWater(0, black);
    studio.scene.waters[0].waveMagnitude = 20;
    studio.addWall({{0, 384, -30}, {20, 60}}, white);
    studio.frame.camera = {{0, 0, 100}, 0, -15};
    studio.frame.fov = 20;
    for (const double time : {0.0, 3.0}) {
        studio.frame.time = time;
        const float wave = studio.scene.waters[0].waveAt({0, 384}, time);
        const Picture picture = studio.take();
        REQUIRE(std::abs(wave) > 2);
        CHECK(picture.seen({0, 384, wave + 1}).g == 255);
        CHECK(picture.seen({0, 384, wave - 1}).g < 5);
    }
}

TEST_CASE("Inside lava, each of its two pictures is half opaque, and one that is not named is left out") {
    Studio studio;
    studio.addWater(0, black);
    scene::Water& lava = studio.scene.waters[0];
    lava.liquid = scene::Liquid::Lava;
    lava.submergeTextures = {studio.flat({200, 0, 0, 255}), studio.flat({0, 200, 0, 255})};
    studio.addWall({{0, 10, -100}, {100, 100}}, black);
    studio.frame.camera = {{0, 0, -50}};
    for (const glm::ivec2 pixel : {glm::ivec2(0), {240, 135}, {479, 269}})
        CHECK(gap(studio.take().at(pixel), {50, 100, 0}) <= 1);
    lava.submergeTextures[1] = scene::noTexture;
    CHECK(gap(studio.take().at({240, 135}), {100, 0, 0}) <= 1);
}
