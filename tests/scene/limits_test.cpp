// Missions that ask for too much. Each is loaded under a cap on memory and time.
#include "base/limits.h"

#include <fmt/core.h>

#include "sample_files.h"
#include "scene/loading.h"
#include "support/child.h"

using namespace test;
namespace limits = base::limits;

namespace {

std::string outcomeOfLoading(const Mod& mod, const std::string& objects) {
    return outcomeUnderCaps([&] { static_cast<void>(mod.load(objects)); });
}

}  // namespace

TEST_CASE("Water, cells and lights load up to their limits, and are refused past them") {
    const auto [kind, limit] = GENERATE(table<std::string, size_t>(
        {{"WaterBlock", limits::waterBlocks}, {"FogCell", limits::fogCells}, {"PointLight", limits::pointLights}}));
    const std::string object = "new " + kind + "() { density = 0.1; };\n";
    const Mod mod;
    CHECK(outcomeOfLoading(mod, repeated(object, limit)) == "done");
    CHECK_THAT(outcomeOfLoading(mod, repeated(object, limit + 1)),
               Says(fmt::format("a.mis:{}: has too many {}s: the limit is {}", limit + 1, kind, limit)));
}

TEST_CASE("A short mission that places too many triangles is refused") {
    const std::string object = GENERATE(R"(new TSStatic() { shapeName = "fd_dead_tree.dts"; };)",
                                        R"(new InteriorInstance() { interiorFile = "fd_crypt.dif"; };)",
                                        R"(new WaterBlock() { scale = "2048 2048 1"; };)");
    const size_t count = object.starts_with("new TSStatic") ? 10'000 : 1000;
    CHECK_THAT(outcomeOfLoading(Mod(), repeated(object, count)),
               Says("a.mis: has too many triangles in all its objects"));
}

TEST_CASE("Textures with too many pixels in all are refused before any is decoded") {
    const Mod mod;
    constexpr size_t side = limits::imageSide;
    const std::string picture = rawPng(side, side, 0, packedZeros(side * (side + 1)));
    std::string objects;
    for (size_t i = 0; i <= limits::scenePixels / (side * side); ++i) {
        const std::string name = std::to_string(i);
        mod.write("textures/" + name + ".png", picture);
        objects += "new WaterBlock() { surfaceTexture = " + name + "; };";
    }
    CHECK_THAT(outcomeOfLoading(mod, objects), Says("a.mis: has too many pixels in all its textures"));
}

TEST_CASE("A shape among very many lights keeps the nearest few") {
    std::string objects = "new TSStatic();";
    for (int x = 100; x > 0; --x)
        objects += "new PointLight() { radius = 500; position = " + std::to_string(x) + "; };";
    const std::vector<scene::PointLight> lights = Mod().load(objects).shapes.at(0).lights;
    REQUIRE(lights.size() == limits::lightsOnShape);
    CHECK(lights.back().position.x == limits::lightsOnShape);
}
