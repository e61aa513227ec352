#include "fog/bans.h"
#include "fog/skies.h"
#include "render/studio.h"

using namespace test;

namespace {

/// The fog's share of the sky in a direction, from a picture of red fog on a blue sky.
float alphaAt(const Picture& picture, glm::vec2 levelAndRise) {
    return picture.seen(picture.frame.camera.position + glm::vec3(0, levelAndRise)).r / 255;
}

}  // namespace

TEST_CASE("The bans stand at the engine's elevations") {
    Studio studio;
    studio.sky() = beggarsRun();
    studio.sky().fogColor = {1, 0, 0};
    studio.frame.size = {720, 720};
    studio.frame.camera = {{0, 0, GENERATE(110.0f, 420.0f, 1200.0f)}, 0, 30};
    const Picture picture = studio.take();

    const fog::Bans bans = fog::computeBans(*studio.fog().model().tribes());
    const float box = fog::skyBoxHalfWidth(500);
    const auto ring = [&](float height) { return glm::vec2(std::sqrt(box * box - height * height), height); };
    CHECK(alphaAt(picture, ring(bans.lower - 2)) == 1);
    CHECK(alphaAt(picture, ring(bans.lower + 3)) < 0.995f);
    CHECK_THAT(alphaAt(picture, glm::mix(ring(bans.lower), ring(bans.upper), 0.5f)), Near((1 + bans.ring) / 2, 0.015));
    CHECK_THAT(alphaAt(picture, ring(bans.upper)), Near(bans.ring, 0.015));
    CHECK_THAT(alphaAt(picture, glm::mix(ring(bans.upper), glm::vec2(0, box), 0.5f)),
               Near((bans.ring + bans.zenith) / 2, 0.015));
}

TEST_CASE("No sky shows below the lower ring in any direction, unless the mission draws no bans") {
    Studio studio;
    studio.sky().volumes[0] = {300, 0, 160};
    studio.scene.sky.clouds[0] = studio.flat(white);
    studio.settings.skyBox.clouds[0].height = 0.5f;
    studio.frame.camera = {{0, 0, 10}, GENERATE(0.0f, 45.0f, 200.0f), 10};
    const float ring = studio.fog().model().skyRings().front().height;
    const Picture picture = studio.take();
    int wrong = 0;
    for (int i = 0; i < 480 * 270; i += 11) {
        const glm::ivec2 pixel(i % 480, i / 480);
        wrong += picture.rayThrough(pixel).z < ring - 0.003f && picture.at(pixel) != glm::vec3(204, 153, 102) ? 1 : 0;
    }
    CHECK(wrong == 0);
    studio.settings.skyBox.drawBans = false;
    CHECK(studio.take().at({240, 200}) == glm::vec3(0, 0, 255));
}

TEST_CASE("Wholly fogged terrain meets the solid ban with no seam") {
    Studio studio;
    studio.sky() = threeColors();
    studio.addTerrain([](glm::vec2 p) { return p.y < -900 ? 400.0f : 20.0f; }, white);
    for (const int mode : {0, 1, 2, 3}) {
        for (const float height : {40.0f, 100.0f, 140.0f, 180.0f, 280.0f, 380.0f}) {
            studio.settings.atmosphere.options.specialFog = mode % 2 == 1;
            studio.switches().perPixel = mode >= 2;
            const glm::vec3 edge(0, std::sqrt(600 * 600 - (height - 20) * (height - 20)), 20 - height);
            studio.frame.camera = scene::Pose::looking({0, 0, height}, edge);
            studio.frame.fov = 10;
            const Picture picture = studio.take();
            float worst = 0;
            for (int y = 120; y < 150; ++y)
                worst = std::max(worst, gap(picture.at({240, y}), picture.at({240, y + 1})));
            CAPTURE(mode, height);
            CHECK(worst <= 2);
        }
    }
}

TEST_CASE("Under other models the sky clears evenly between the two fog angles") {
    Studio studio;
    studio.sky().fogColor = {1, 0, 0};
    studio.settings.atmosphere.model = GENERATE("linear", "layered", "depth");
    studio.settings.atmosphere.fogAngle = {4, 24};
    const Picture picture = studio.take();
    for (const float degrees : {-10.0f, 3.0f, 9.0f, 14.0f, 19.0f, 26.0f}) {
        CHECK_THAT(alphaAt(picture, {1, std::tan(glm::radians(degrees))}),
                   Near(std::clamp((24 - degrees) / 20, 0.0f, 1.0f), 0.02));
    }
}

TEST_CASE("Each face of the sky box lies its own way, mirrored as in the game, and clouds drift with time") {
    Studio studio;
    studio.settings.skyBox.useTextures = studio.settings.skyBox.drawBottom = true;
    studio.settings.skyBox.drawBans = false;
    for (int face = 0; face < 6; ++face) {
        formats::Image image(8, 8, {40 * face, 0, 0, 255});
        for (int i = 0; i < 16; ++i) image.at(i % 4, i / 4).g = 255;
        studio.scene.sky.faces[face] = studio.scene.add({.sampling = scene::clampedSampling, .image = image});
    }
    formats::Image cloud(8, 8, {0, 0, 255, 0});
    cloud.at(3, 3).a = 255;
    studio.scene.sky.clouds[0] = studio.scene.add({.image = cloud});
    studio.settings.skyBox.clouds[0] = {.height = 0.1f, .speed = 0.0001f};

    const std::array<glm::vec3, 6> topLefts{
        {{-0.5f, -1, 0.5f}, {1, -0.5f, 0.5f}, {0.5f, 1, 0.5f}, {-1, 0.5f, 0.5f}, {-0.5f, 0.5f, 1}, {-0.5f, -0.5f, -1}}};
    for (int face = 0; face < 6; ++face) {
        studio.frame.camera = scene::Pose::looking({}, topLefts[face]);
        CHECK(glm::vec2(studio.take().at({240, 135})) == glm::vec2(40 * face, 255));
    }
    studio.frame.camera.pitch = 20;
    const Picture before = studio.take();
    CHECK(differingPixels(before, studio.take()) == 0);
    studio.frame.time = 30;
    CHECK(differingPixels(before, studio.take()) > 500);
}
