#include <cmath>

#include "scene/light/hill_shading.h"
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

void addCube(scene::Scene& scene, glm::vec3 centre) {
    scene.shapes.push_back({scene.shapeModels.size(), scene::Placement{centre}.matrix(), centre});
    scene.shapeModels.push_back({std::make_shared<formats::Shape>(), {}, {glm::vec3(-1), glm::vec3(1)}});
}

void finish(scene::Scene& scene) {
    scene::Progress progress;
    scene::finishScene(scene, progress);
}

// The light, of 255, on level terrain in the scene that `sunlit` makes.
constexpr int sunlitGround = 197;
constexpr int shadedGround = 49;

scene::Scene sunlit() {
    scene::Scene scene;
    scene.terrain = levelTerrain(0);
    scene.suns = {{{0.8f, 0, -0.6f}, glm::vec3(1.0f), glm::vec3(0.2f)}};
    return scene;
}

}  // namespace

TEST_CASE("Torque's sun angles win over a stale direction") {
    CHECK_THAT(sunsOf(R"(new Sun() { azimuth = 90; elevation = 30; direction = "0 1 0"; };)")[0].direction.x,
               Near(-0.866, 1e-3));
    CHECK(sunsOf(R"(new Sun() { direction = "0 0 -2"; };)")[0].direction == glm::vec3(0, 0, -1));
}

TEST_CASE("A vertical sun gives the terrain no light at all, though it lights interiors") {
    scene::Scene scene = sunlit();
    const bool isAlone = GENERATE(true, false);
    scene.suns.insert(scene.suns.end(), {{0, 0, -1}, glm::vec3(0.1f), glm::vec3(0.1f)});
    if (isAlone) scene.suns.erase(scene.suns.begin());
    addRoof(scene, {0, 0, 30}, true);
    finish(scene);
    CHECK(groundLight(scene, {500, 0}) == (isAlone ? 0 : sunlitGround));
    CHECK(roofLight(scene, 0, {16, 16}) == (isAlone ? 61 : 255));
}

TEST_CASE("Tribes 2 rounds the terrain's light down to 5 bits, and Torque to the nearest") {
    scene::Scene scene = sunlit();
    scene.engine = GENERATE(formats::Engine::Tribes2, formats::Engine::Torque);
    finish(scene);
    // The light is 0.8, or 24.8 of 31.
    CHECK(groundLight(scene, {0, 0}) == (scene.engine == formats::Engine::Torque ? 206 : 197));
}

TEST_CASE("The edge of a hill's shadow is the mean of two samples each way") {
    scene::Scene scene = sunlit();
    // The ridge stands at x = 0, and its shadow ends at 81 m, between the samples at 80 m and 82 m.
    for (int j = 0; j < 256; ++j) scene.terrain->heights[scene::Terrain::indexOf(128, j)] = 81 * 0.75f;
    finish(scene);
    CHECK(groundLight(scene, {77, 0}) == shadedGround);
    CHECK_THAT(groundLight(scene, {81, 0}), Near(255 * 0.5, 5));
    CHECK(groundLight(scene, {85, 0}) == sunlitGround);
}

TEST_CASE("An interior far off the map casts no shadow, and takes none from the others") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, true);
    addRoof(scene, {5125, 5120, 30}, true);
    finish(scene);
    CHECK(groundLight(scene, {56, 16}) == shadedGround);
    CHECK(groundLight(scene, {5125 + 56, 5120 + 16}) == sunlitGround);
}

TEST_CASE("A face that enters the ground darkens the texel at its foot, on the sunny side too") {
    scene::Scene scene = sunlit();
    // This wall faces the sun, and cuts the texel from x = 0 to 4 in half.
    addRoof(scene, {0, 0, 0}, true);
    scene.interiors[0].toWorld = {{0, 0, 1, 0}, {0, 1, 0, 0}, {-1, 0, 0, 0}, {2, 0, -10, 1}};
    finish(scene);
    CHECK(groundLight(scene, {1, 16}) == shadedGround);
    CHECK(groundLight(scene, {-1, 16}) == sunlitGround);
}

TEST_CASE("A shape between a floor and a ceiling takes the floor's light, and not the sun's") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, false);
    addRoof(scene, {0, 0, 0}, false);
    scene.interiors[1].toWorld = {{1, 0, 0, 0}, {0, -1, 0, 0}, {0, 0, -1, 0}, {0, 32, 40, 1}};
    for (const glm::vec3 centre : {glm::vec3(10, 16, 35), {10, 16, 45}}) addCube(scene, centre);
    finish(scene);
    const scene::Sun indoors = scene.shapes[0].suns.at(0);
    CHECK_THAT(indoors.ambient.r * 255, Near(7, 0.01));
    CHECK_THAT(indoors.color.r * 255, Near(3, 0.01));
    CHECK_THAT(indoors.direction.x, Near(1 / std::sqrt(3)));
    CHECK(scene.shapes[1].suns.at(0).direction == scene.suns[0].direction);
}

TEST_CASE("A shape near the terrain gets as much sun as the texel that its centre is over") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, true);
    // The shadow starts at x = 40. The last two shapes are too high, and under the terrain.
    for (const glm::vec3 centre : {glm::vec3(39, 16, 1), {41, 16, 1}, {50, 16, 11}, {50, 16, -1}})
        addCube(scene, centre);
    finish(scene);
    const auto sunOn = [&](size_t shape) { return scene.shapes[shape].suns.at(0).color.r; };
    CHECK_THAT(sunOn(0), Near(sunlitGround / 255.0 - 0.2));
    CHECK(sunOn(1) == 0);
    CHECK_THAT(sunOn(2), Near(0.8));
    CHECK_THAT(sunOn(3), Near(0.8));
}

TEST_CASE("A ridge shades the terrain behind it, round the edge of the block too") {
    scene::Scene scene = sunlit();
    for (int j = 0; j < 256; ++j) scene.terrain->heights[scene::Terrain::indexOf(254, j)] = 60;
    finish(scene);
    CHECK(groundLight(scene, {960, 0}) == sunlitGround);
    CHECK(groundLight(scene, {1008 + 72, 0}) == shadedGround);
    CHECK(groundLight(scene, {1008 + 88, 0}) == sunlitGround);
}

TEST_CASE("The sun lights outer surfaces alone, and interiors shade each other and the terrain") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, true);
    addRoof(scene, {0, 0, 18}, true);
    addRoof(scene, {0, 200, 30}, false);
    finish(scene);
    CHECK(roofLight(scene, 0, {16, 16}) == 214);
    CHECK(roofLight(scene, 1, {8, 16}) == 214);
    CHECK(roofLight(scene, 1, {24, 16}) == 61);
    CHECK(roofLight(scene, 2, {16, 16}) == 10);
    CHECK(groundLight(scene, {64, 16}) == shadedGround);
    CHECK(groundLight(scene, {8, 16}) == sunlitGround);
}

TEST_CASE("Terrain takes its light from one triangle at each point, later where the sun comes from +X") {
    scene::Scene scene = sunlit();
    const float east = GENERATE(1.0f, -1.0f);
    scene.suns[0].direction = {0.28f * east, 0, -0.96f};
    // The triangle of the point before it slopes down into this pit; that of the point after it is level.
    scene.terrain->heights[scene::Terrain::indexOf(130, 128)] = -8;
    const scene::HillShading hills(*scene.terrain, scene.suns[0]);
    std::vector<int> changed;
    for (int x = -40; x < 80; x += 4) {
        if (std::abs(hills.sunlightOn({256 + x / 4, 256}) - 0.96f) > 1e-4f) changed.push_back(x);
    }
    // Samples are taken at a texel's start and 2 m on; or, from the other side, 4 m and 6 m before its start.
    REQUIRE_FALSE(changed.empty());
    CHECK(changed.front() == (east < 0 ? 8 : 0));
    CHECK(changed.back() == (east < 0 ? 28 : 20));
}

TEST_CASE("An interior shades the terrain with its last detail level") {
    scene::Scene scene = sunlit();
    addRoof(scene, {0, 0, 30}, true);
    auto roof = std::make_shared<formats::Interior>(*scene.interiorModels[0].interior);
    const bool lastIsEmpty = GENERATE(false, true);
    roof->levels.insert(lastIsEmpty ? roof->levels.end() : roof->levels.begin(), formats::InteriorLevel{});
    scene.interiorModels[0].interior = roof;
    finish(scene);
    CHECK(groundLight(scene, {56, 16}) == (lastIsEmpty ? sunlitGround : shadedGround));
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
