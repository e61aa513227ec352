#include <cmath>

#include "scene/loading.h"

using namespace test;

namespace {

std::vector<scene::Sun> sunsOf(const std::string& objects) {
    return scene::readSuns(formats::readMission(objects, "a.mis"));
}

int groundLight(const scene::Scene& scene, glm::vec2 place) {
    const glm::ivec2 texel = glm::ivec2(scene.terrain->toGrid(place) * 2.0f) & 511;
    return scene.terrain->light.at(texel.x, texel.y).r;
}

/// A level square of 32 m that faces up, with a lightmap of one texel a metre.
void addRoof(scene::Scene& scene, glm::vec3 corner, bool outside) {
    auto roof = std::make_shared<formats::Interior>();
    roof->vertices = {{{32, 0, 0}}, {{0, 0, 0}}, {{32, 32, 0}}, {{0, 32, 0}}};
    roof->surfaces = {{0, 4, {0, 0, 1}, 0, 0, {0, 0, 32, 32}, glm::mat3({32, 0, 0}, {0, 32, 0}, {0, 0, 0}), outside}};
    roof->levels = {{.surfaceCount = 1}};
    roof->lightmaps = {formats::Image(32, 32, {10, 10, 10, 255})};
    scene.interiors.push_back({scene.interiorModels.size(), scene::Placement{corner}.matrix()});
    scene.interiorModels.push_back({roof, {scene::noTexture}, {{0, 0, 0}, {32, 32, 0}}});
}

int roofLight(const scene::Scene& scene, size_t index, glm::vec2 place) {
    const scene::LightmapPlace& lightmap = scene.interiors[index].lightmaps[0];
    const formats::Image& atlas = scene.textures[lightmap.atlas].image;
    const glm::ivec2 texel((place / 32.0f * lightmap.scale + lightmap.offset) * static_cast<float>(atlas.width));
    return atlas.at(texel.x, texel.y).r;
}

scene::Scene sunlit() {
    scene::Scene scene;
    scene.terrain = levelTerrain(0);
    scene.suns = {{{0.8f, 0, -0.6f}, glm::vec3(1.0f), glm::vec3(0.2f)}};
    return scene;
}

}  // namespace

TEST_CASE("Torque's sun angles win over a stale direction, and a vertical sun counts only when alone") {
    CHECK_THAT(sunsOf(R"(new Sun() { azimuth = 90; elevation = 30; direction = "0 1 0"; };)")[0].direction.x,
               Near(-0.866, 1e-3));
    const std::string vertical = R"(new Sun() { direction = "0 0 -2"; };)";
    CHECK(sunsOf(vertical)[0].direction == glm::vec3(0, 0, -1));
    CHECK(sunsOf(vertical + "new Sun();").size() == 1);
    CHECK_FALSE(sunsOf(vertical + "new Sun();")[0].isVertical());
}

TEST_CASE("A ridge shades the terrain behind it, round the edge of the block too") {
    scene::Scene scene = sunlit();
    for (int j = 0; j < 256; ++j) scene.terrain->heights[scene::Terrain::indexOf(254, j)] = 60;
    scene::Progress progress;
    scene::finishScene(scene, progress);
    CHECK(groundLight(scene, {960, 0}) == 206);
    CHECK(groundLight(scene, {1008 + 72, 0}) == 49);
    CHECK(groundLight(scene, {1008 + 88, 0}) == 206);
}

TEST_CASE("The sun lights outer surfaces alone, and interiors shade each other and the terrain") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, true);
    addRoof(scene, {0, 0, 18}, true);
    addRoof(scene, {0, 200, 30}, false);
    scene::Progress progress;
    scene::finishScene(scene, progress);
    CHECK(roofLight(scene, 0, {16, 16}) == 214);
    CHECK(roofLight(scene, 1, {8, 16}) == 214);
    CHECK(roofLight(scene, 1, {24, 16}) == 61);
    CHECK(roofLight(scene, 2, {16, 16}) == 10);
    CHECK(groundLight(scene, {64, 16}) == 49);
    CHECK(groundLight(scene, {8, 16}) == 206);
}

TEST_CASE("Terrain takes its light from one triangle at each point, a texel late where the sun comes from +X") {
    scene::Scene scene = sunlit();
    const float east = GENERATE(1.0f, -1.0f);
    scene.suns[0].direction = {0.28f * east, 0, -0.96f};
    // The triangle of the point before it slopes down into this pit; that of the point after it is level.
    scene.terrain->heights[scene::Terrain::indexOf(130, 128)] = -8;
    scene.suns[0].color = glm::vec3(0.7f);
    scene::Progress progress;
    scene::finishScene(scene, progress);
    const float late = east < 0 ? 4 : 0;
    CHECK(groundLight(scene, {24 + late, 0}) == groundLight(scene, {200, 0}));
    CHECK_THAT(groundLight(scene, {8 + late, 0}), Near(255 * (0.2 + 0.7 * (0.96 - 0.28 * east) / std::sqrt(2)), 4.2));
}

TEST_CASE("An interior shades the terrain with its last detail level") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, true);
    auto roof = std::make_shared<formats::Interior>(*scene.interiorModels[0].interior);
    const bool lastIsEmpty = GENERATE(false, true);
    roof->levels.insert(lastIsEmpty ? roof->levels.end() : roof->levels.begin(), formats::InteriorLevel{});
    scene.interiorModels[0].interior = roof;
    scene::Progress progress;
    scene::finishScene(scene, progress);
    CHECK(groundLight(scene, {56, 16}) == (lastIsEmpty ? 206 : 49));
}

TEST_CASE("Of thousands of lights, a box gets those that reach it and are nearest for their size") {
    std::vector<scene::PointLight> lights(3000);
    for (int i = 0; i < 3000; ++i) lights[i] = {{i, 0, 0}, {}, i == 2000 ? 400.0f : 100.0f};
    const scene::LightFinder finder(lights);
    const base::Box box{{1990, -1, -1}, {1990.4f, 1, 1}};
    std::vector<float> places;
    for (const scene::PointLight& light : finder.reaching(box, 4)) places.push_back(light.position.x);
    CHECK(places == std::vector<float>{1990, 1991, 1989, 1992});
    CHECK(finder.reaching(box, 6).back().position.x == 2000);
    CHECK(finder.reaching(box, 1000).size() == 200);
    CHECK(finder.reaching({{0, 500, 0}, {1, 501, 1}}, 8).empty());
}
