#include <algorithm>
#include <cmath>

#include "render/passes/terrain/tile_baker.h"
#include "render/studio.h"
#include "scene/stand_ins/stand_ins.h"

using namespace test;

namespace {

float hills(glm::vec2 place) { return 150 + 90 * scene::tilingNoise(place / 2048.0f + 0.5f, 8, 5, 1); }

int skyPixels(const Picture& picture) {
    return static_cast<int>(std::ranges::count(picture.image.pixels, formats::Pixel(0, 0, 255, 255)));
}

}  // namespace

TEST_CASE("No crack opens between levels of detail, in the home block or far from it") {
    Studio studio;
    studio.addTerrain(hills);
    studio.sky().visibleDistance = 5000;
    studio.switches().fog = false;
    studio.settings.skyBox.drawBottom = true;
    studio.frame.size = {1280, 720};
    for (const glm::vec3 place : {glm::vec3(10, 20, 300), glm::vec3(1000, -1030, 420), glm::vec3(-7011, 9000, 1100)}) {
        studio.frame.camera = {place, place.x, -48};
        CHECK(skyPixels(studio.take()) == 0);
    }
}

TEST_CASE("The drawn terrain keeps within two pixels of the true terrain") {
    Studio studio;
    studio.addTerrain(hills);
    studio.switches().fog = false;
    studio.sky().visibleDistance = 1500;
    studio.frame.camera = {{0, 0, hills({0, 0}) + 30}};
    const Picture picture = studio.take();
    const auto meetsTerrain = [&](glm::ivec2 pixel) {
        for (int step = 1; step < 1500; ++step) {
            const glm::vec3 point = studio.frame.camera.position + picture.rayThrough(pixel) * static_cast<float>(step);
            if (point.z < studio.scene.terrain->heightAt(point)) return true;
        }
        return false;
    };
    for (int x = 5; x < 480; x += 20) {
        int skyline = 0;
        while (picture.at({x, skyline}).b > 0) ++skyline;
        CAPTURE(x, skyline);
        CHECK((meetsTerrain({x, skyline + 2}) && !meetsTerrain({x, skyline - 3})));
    }
}

TEST_CASE("The terrain ends on a sphere, whichever way the camera looks") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; });
    studio.switches().fog = false;
    studio.frame.camera = {{0, 0, 300}, GENERATE(0.0f, 38.0f), -30};
    const Picture picture = studio.take();
    CHECK(picture.seen({0, std::sqrt(486.0f * 486 - 300 * 300), 0}) == glm::vec3(0));
    CHECK(picture.seen({0, std::sqrt(514.0f * 514 - 300 * 300), 0}) == glm::vec3(0, 0, 255));
}

TEST_CASE("Holes are open in the home block alone") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; });
    studio.scene.terrain->holes = scene::holesFrom(std::array{2 << 16 | (130 * 256 + 131)});
    studio.switches().fog = false;
    studio.settings.skyBox.drawBottom = true;
    studio.frame.camera = {{30, 20, 100}, 0, -90};
    const Picture home = studio.take();
    CHECK(home.seen({25, 20, 0}).b == 255);
    CHECK(home.seen({39, 17, 0}).b == 255);
    CHECK(home.seen({41, 20, 0}).b == 0);
    CHECK(home.seen({30, 25, 0}).b == 0);
    studio.frame.camera.position.x += 2048;
    CHECK(skyPixels(studio.take()) == 0);
}

TEST_CASE("Terrain is the weighted sum of all its materials, times its light and, nearby, its detail") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; });
    scene::Terrain& terrain = *studio.scene.terrain;
    terrain.materials.clear();
    for (int i = 0; i < 6; ++i) {
        terrain.materials.push_back(
            {studio.flat({40 * i, 120, i == 5 ? 240 : 0, 255}), std::vector<uint8_t>(formats::terrainPoints, 85)});
    }
    terrain.detail = studio.flat(formats::Pixel(192));
    studio.scene.suns[0].ambient = glm::vec3(0.5f);
    // The mean is 100, 120, 40, and the light 15 of 31. The engine's cuts take some 3 from each product.
    const glm::vec3 shown(44.5f, 54, 16);
    studio.frame.camera = {{0, 0, 100}, 0, -90};
    CHECK(gap(studio.take().at({240, 135}), shown) <= 1);
    // At 480 pixels the detail reaches 26 m, so at 13 it has half its strength.
    studio.frame.camera.position.z = 13;
    CHECK(gap(studio.take().at({240, 135}), shown * 1.25f) <= 1.5f);
}

TEST_CASE("A tile's mip levels grow darker where its texels differ, as the engine's 5 bits make them") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; });
    formats::Image texture(256, 256, {100, 100, 100, 255});
    for (size_t i = 0; i < texture.pixels.size(); i += 2) texture.pixels[i].r = 140;
    studio.scene.terrain->materials[0].texture = studio.scene.add({.image = texture});
    (void)studio.renderer();
    render::TileImage tile;
    render::TileBaker(studio.scene).bake({}, {}, tile);
    CHECK(tile[1].at(5, 5).g == tile[0].at(5, 5).g);
    CHECK_THAT(tile[1].at(5, 5).r, Near((tile[0].at(10, 10).r + tile[0].at(11, 10).r) / 2.0 - 3, 0.5));
}

TEST_CASE("A picture does not depend on where the camera has been") {
    Studio studio;
    studio.addTerrain(hills, white);
    studio.scene.suns = {scene::Sun{}};
    studio.frame.camera = {{0, 0, 260}, 0, -20};
    const Picture first = studio.take();
    for (int step = 1; step <= 24; ++step) {
        studio.frame.camera.position.x = static_cast<float>(step % 24) * 150;
        studio.draw();
    }
    CHECK(differingPixels(first, studio.take()) == 0);
}
