#include "formats/ter.h"

#include "sample_files.h"
#include "support/catch.h"

using namespace formats;

TEST_CASE("A terrain has its heights in metres and a weight map for each named slot") {
    const int version = GENERATE(2, 3, 4);
    const TerrainFile terrain = readTerrain(test::terrainFile(version, {"grass", "", "", "terrain.Rock"}), "a.ter");
    CHECK(terrain.version == version);
    REQUIRE(terrain.heights.size() == terrainPoints);
    CHECK(terrain.heights[2 * terrainSide + 16] == 16.5f);
    CHECK(terrain.heights.back() == 2047.96875f);
    REQUIRE(terrain.materials.size() == 2);
    CHECK(terrain.materials[1].name == "terrain.Rock");
    CHECK((terrain.materials[0].weights == std::vector<uint8_t>(terrainPoints, 10)));
    CHECK((terrain.materials[1].weights == std::vector<uint8_t>(terrainPoints, 13)));
}

TEST_CASE("In a terrain of version 1 each point is wholly of its slot's material") {
    const TerrainFile terrain = readTerrain(test::terrainFile(1, {"grass", "", "", "rock"}), "a.ter");
    REQUIRE(terrain.materials.size() == 2);
    for (int point = 0; point < 16; ++point) {
        CHECK(terrain.materials[0].weights.at(point) == (point % 8 == 0 ? 255 : 0));
        CHECK(terrain.materials[1].weights.at(point) == (point % 8 == 3 ? 255 : 0));
    }
}

TEST_CASE("A terrain may lack its editor scripts, but nothing before them") {
    std::string bytes = test::terrainFile(2, {"grass"});
    bytes[0] = 3;
    CHECK(readTerrain(bytes, "a.ter").materials.size() == 1);
    for (const size_t size : std::vector<size_t>{0, 1, 131'072, 196'608, 196'612, 196'620, bytes.size() - 1}) {
        CHECK_THROWS_WITH(readTerrain(bytes.substr(0, size), "a.ter"), Says("a.ter: is cut short"));
    }
}

TEST_CASE("A terrain of an unknown version is refused") {
    CHECK_THROWS_WITH(readTerrain(test::terrainFile(0, {}), "a.ter"), Says("claims version 0"));
    CHECK_THROWS_WITH(readTerrain(test::terrainFile(7, {}), "a.ter"),
                      Says("claims version 7, which fogdemo does not read"));
}
