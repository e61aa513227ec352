#include <nlohmann/json.hpp>

#include "scene/loading.h"
#include "scene/rays/ray_caster.h"

using namespace test;

namespace {

scene::Water waterWith(const std::string& fields) {
    return scene::readWater(formats::readMission("new WaterBlock() {" + fields + "};", "a.mis").objects[0],
                            formats::Engine::Tribes2);
}

}  // namespace

TEST_CASE("Diagonals alternate like a chessboard, and the terrain repeats without end") {
    scene::Terrain terrain = levelTerrain(0);
    terrain.heights[scene::Terrain::indexOf(129, 129)] = 8;
    CHECK(terrain.heightAt({4, 4}) == 4);
    CHECK(terrain.heightAt({12, 4}) == 4);
    CHECK(terrain.heightAt({8 - 2048 * 3, 8 + 2048}) == 8);
    terrain.heights[scene::Terrain::indexOf(139, 128)] = 8;
    CHECK(terrain.heightAt({84, 4}) == 0);
}

TEST_CASE("A run of holes may cross rows or have no length, and stops at the block's end") {
    const std::vector<bool> holes = scene::holesFrom(std::array{3 << 16 | 255, 900, 9 << 16 | 65534});
    CHECK(std::ranges::count(holes, true) == 5);
    CHECK((holes[255] && holes[257] && holes[65535]));
}

TEST_CASE("Water snaps to its own grid of whole patches, and repeats") {
    const scene::Water water = waterWith(R"(position = "13 -1500 20"; scale = "70 2100 5"; liquidType = "hotlava";)");
    CHECK(water.corner == glm::vec2(16, -1024));
    CHECK(water.size() == glm::vec2(128, 2048));
    CHECK(water.surface == 25);
    CHECK(water.liquid == scene::Liquid::Lava);
    CHECK((water.covers({20 + 2048, 0}) && !water.covers({150, 0})));
}

TEST_CASE("removeWetEdges keeps only enclosed basins") {
    scene::Terrain terrain = levelTerrain(50);
    terrain.heights[scene::Terrain::indexOf(134, 134)] = 0;
    terrain.heights[scene::Terrain::indexOf(128, 142)] = 0;
    const bool removes = GENERATE(false, true);
    scene::Water water = waterWith(std::string(R"(scale = "128 128 10"; removeWetEdges = )") + (removes ? "1;" : "0;"));
    scene::fitToTerrain(water, terrain);
    CHECK(water.covers({48, 48}));
    CHECK(water.covers({4, 112}) == !removes);
    CHECK_FALSE(water.covers({112, 112}));
}

TEST_CASE("Every real terrain has the expected heights", "[.corpus]") {
    const nlohmann::json expected = expectedJson("ter.json");
    for (const auto& entry : expected.items()) {
        const std::string& key = entry.key();
        const size_t mark = key.find('!');
        vfs::FileTree archive;
        if (mark != std::string::npos) archive.mount(vfs::listArchive(corpusFolder() / key.substr(0, mark)));
        const std::string bytes = mark == std::string::npos ? contentsOf(corpusFolder() / key)
                                                            : archive.find(vfs::Path(key.substr(mark + 1)))->read();
        const scene::Terrain terrain{.heights = formats::readTerrain(bytes, key).heights};
        CAPTURE(key);
        for (const auto& sample : entry.value()["samples"]) {
            CHECK_THAT(terrain.heightAt({sample[0].get<float>(), sample[1].get<float>()}), Near(sample[2], 1e-3));
        }
    }
}

TEST_CASE("A ray meets the terrain where it is, and passes through a hole") {
    scene::Scene scene;
    scene.terrain = levelTerrain(10);
    const scene::RayCaster rays(scene);
    const scene::Ray down{{1, 1, 40}, {0, 0.8f, -0.6f}};
    const scene::Ray up{{1, 1, 0}, {0, 0, 1}};
    CHECK_THAT(rays.cast(down, 500, scene::Obstacles::Footing).value_or(scene::Hit{}).distance, Near(50, 0.01));
    CHECK((rays.cast(up, 500, scene::Obstacles::Sight) && !rays.cast(up, 500, scene::Obstacles::Footing)));
    scene.terrain->holes = scene::holesFrom(std::array{1 << 16 | (133 * 256 + 128)});
    CHECK_FALSE(rays.cast(down, 500, scene::Obstacles::Sight));
}
