// Where items come to rest, and which equipment a game type has.
#include <fmt/core.h>

#include "scene/loading.h"

namespace {

/// Loads a flag at 0, 0, 390 over a real terrain, after `others`, and returns where it rests.
scene::RestingPlace restOfFlagAfter(const std::string& others, const char* terrain = "fd_desert.ter") {
    const test::Mod mod;
    scene::Library library(test::sourceFolder(), {});
    const std::string text = fmt::format(R"(// MissionTypes = CTF
        datablock ItemData(Flag) {{ shapeFile = "fd_flag.dts"; }};
        datablock StaticShapeData(Slab) {{ shapeFile = "fd_red_slab.dts"; }};
        new TerrainBlock() {{ terrainFile = "{}"; }}; {}
        new Item() {{ dataBlock = "Flag"; position = "0 0 390"; }};)",
                                         terrain, others);
    const scene::Scene scene =
        scene::loadGeometry(scene::MissionText(library.find(mod.write("missions/a.mis", text).string())), {});
    const scene::RestingPlace rest = scene.equipment.rbegin()->second;
    CHECK(scene.shapes.back().origin == rest.position);
    return rest;
}

}  // namespace

TEST_CASE("An item falls onto the terrain or a static shape, but not onto an item or another game type's equipment") {
    const float ground = restOfFlagAfter("").position.z;
    CHECK(ground < 200);
    const auto restOver = [](const char* start) {
        return restOfFlagAfter(std::string(start) + R"(position = "0 0 380"; };)").position.z;
    };
    CHECK_THAT(restOver(R"(new TSStatic() { shapeName = "fd_red_slab.dts";)"), Near(381, 1));
    CHECK_THAT(restOver(R"(new StaticShape() { dataBlock = "Slab";)"), Near(381, 1));
    CHECK(restOver(R"(new StaticShape() { dataBlock = "Slab"; missionTypesList = "Rabbit";)") == ground);
    CHECK(restOver(R"(new Item() { dataBlock = "Slab"; static = 1;)") == ground);
}

TEST_CASE("An item stays put if a missing interior or terrain may have held it") {
    const auto restBeside = [](const char* fields) {
        return restOfFlagAfter(fmt::format(R"(new InteriorInstance() {{ interiorFile = "gone.dif"; {} }};)", fields));
    };
    for (const scene::RestingPlace& rest :
         {restBeside(R"(position = "0 30 350";)"), restBeside(R"(position = "0 300 350"; scale = "5 5 1";)"),
          restOfFlagAfter(R"(new TSStatic() { shapeName = "x.dts"; position = "9 0 300"; };)", "gone.ter")})
        CHECK((rest.position.z == 390 && rest.isUncertain));
    for (const scene::RestingPlace& rest :
         {restBeside(R"(position = "0 300 350";)"), restBeside(R"(position = "0 0 900";)")})
        CHECK((rest.position.z < 200 && !rest.isUncertain));
}

TEST_CASE("The default game type is the first with a flag, or else the first, or else all") {
    const auto defaultOf = [](const std::string& header, const std::string& types) {
        return scene::defaultGameType(formats::readMission(
            fmt::format("{}\r\nnew Item() {{ dataBlock = \"FLAG\"; missionTypesList = \"{}\"; }};", header, types),
            "a.mis"));
    };
    CHECK(defaultOf("// missiontypes =  DM\tCTF Rabbit ", "rabbit ctf") == "CTF");
    CHECK(defaultOf("// MissionTypes = DM CTF", "") == "DM");
    CHECK(defaultOf("// MissionTypes = DM CTF", "Rabbit") == "DM");
    CHECK(defaultOf("// No header", "Rabbit") == "all");
}

TEST_CASE("An object that has fallen out of the world does not drag the stand-in terrain down") {
    const scene::Scene scene = test::Mod().load(R"(new TerrainBlock() { terrainFile = "gone.ter"; };
        new TSStatic() { shapeName = "x.dts"; position = "0 0 200"; };
        new TSStatic() { shapeName = "x.dts"; position = "300 0 -9900"; };)");
    CHECK_THAT(scene.terrain.value().heightAt({0, 0}), Near(200, 1));
}
