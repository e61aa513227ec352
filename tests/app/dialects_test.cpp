// Missions laid out and written as other Torque games have them.
#include "formats/interior_file.h"
#include "program.h"
#include "support/catch.h"

using namespace test;

namespace {

std::string shape() { return contentsOf(sourceFolder() / "assets/shapes/fd_obelisk.dts"); }

std::string naming(const std::string& name) { return "new TSStatic() { shapeName = \"" + name + "\"; };"; }

nlohmann::json infoOf(const std::string& wildFile) {
    return Shell().run("fogdemo info --json '" + (corpusFolder() / "../wild" / wildFile).string() + "'").json();
}

}  // namespace

TEST_CASE("A Torque zip is a folder, with or without --game") {
    const Shell shell;
    shell.writeArchive("game/Add-Ons/Map_B.zip", {{"T.DTS", shape()}});
    shell.write("game/base/data/u.dts", shape());
    shell.writeArchive(
        "game/Add-Ons/Map_A.zip",
        {{"a.mis", naming("./s.dts") + naming("Add-Ons/Map_B/t.dts") + naming("base/data/u.dts")}, {"s.dts", shape()}});
    shell.writeArchive("game/mod/data/pack.zip", {{"shapes/s.dts", shape()}});
    shell.write("game/mod/data/missions/b.mis", naming("~/data/Pack/shapes/s.dts"));
    shell.writeArchive("alone/Map_C.zip", {{"c.mis", naming("Add-Ons/Map_C/s.dts")}, {"s.dts", shape()}});
    for (const std::string arguments : {"game/Add-Ons/Map_A.zip", "game/Add-Ons/Map_A.zip --game game", "a --game game",
                                        "game/mod/data/missions/b.mis", "b --game game/mod", "alone/Map_C.zip"}) {
        CAPTURE(arguments);
        CHECK(shell.run("fogdemo info --json " + arguments).json().at("missing") == nlohmann::json::array());
    }
}

TEST_CASE("A Torque path may lead into a folder beside the mission, or into a mod beside its own") {
    const Shell shell;
    shell.write("mod/maps/one/parts/s.dts", shape());
    shell.write("mod/maps/one/one.mis", naming("./Parts/s.dts"));
    shell.write("share/parts/t.dts", shape());
    shell.write("mod/maps/two/two.mis", naming("share/parts/t.dts"));
    for (const std::string mission : {"mod/maps/one/one.mis", "mod/maps/two/two.mis"}) {
        CAPTURE(mission);
        CHECK(shell.run("fogdemo info --json " + mission).json().at("missing") == nlohmann::json::array());
    }
}

TEST_CASE("A zip that is laid out like a .vl2 still starts at the root, and its mission is listed once") {
    const Shell shell;
    shell.writeArchive("game/pack.zip", {{"missions/a.mis", naming("s.dts")}, {"shapes/s.dts", shape()}});
    CHECK(shell.run("fogdemo info --json a --game game").json().at("missing") == nlohmann::json::array());
    CHECK(shell.run("fogdemo list --json --game game").json().at("missions").size() == 6);
    CHECK(shell.run("fogdemo check --json game").json().at("missions") == 1);
}

TEST_CASE("A moving part shows at its start, and a missing one is one note") {
    const Shell shell;
    shell.write("interiors/lift.dif", interiorFile({.movingParts = 1}));
    const auto mission = [](const std::string& file) {
        return R"(new Sky() { fogDistance = 100; fogColor = "1 0 0"; }; new PathedInterior() { position = "500 0 0"; basePosition = "8 0 0"; interiorResource = ")" +
               file + "\"; };";
    };
    shell.write("missions/a.mis", mission("lift.dif"));
    shell.write("missions/b.mis", mission("~data/lift.dif"));
    REQUIRE(shell.run("fogdemo render missions/a.mis --camera 10,2,9,0,-90 --size 32x18 -o a.png").code == 0);
    CHECK((shell.picture("a.png").at(16, 9).g > 30 && shell.picture("a.png").at(1, 1).g == 0));
    const nlohmann::json findings = shell.run("fogdemo check --json missions/b.mis").json()["findings"];
    CHECK((findings.size() == 1 && findings[0]["code"] == "missing-asset"));
}

TEST_CASE("What is not drawn, cannot be known or is misspelt is told") {
    const Shell shell;
    shell.write("a.mis", "new Sky() { fogDistance = $far; }; new Lightning();");
    const Outcome info = shell.run("fogdemo info --json a.mis");
    CHECK(info.json()["notDrawn"] == R"({"Lightning": 1})"_json);
    CHECK_THAT(info.err, Says("fogDistance is `$far`"));
    CHECK_THAT(shell.run("fogdemo check a.mis").out, Says("[not-drawn]") && Says("[computed-value]"));
    CHECK_THAT(shell.run("fogdemo render a.mis --size 8x8 -o a.png --compare fogDistanse=3").err,
               Says("fogDistanse is not"));
    CHECK_THAT(shell.run("fogdemo edit a.mis --set fogDistance=3").err, Says("was computed, as `$far`"));
}

TEST_CASE("Real files of later engines read", "[.wild]") {
    for (const std::string name : {"emergency_wall", "fullspeed_scenery", "landtower", "natureplat"}) {
        CAPTURE(name);
        CHECK(infoOf("loose/" + name + ".dif").at("triangles") > 5);
    }
    CHECK(infoOf("loose/version4.ter").at("version") == 4);
    CHECK_THAT(infoOf("tribes2/base/missions/rasplands.mis")["sky"]["fogColor"][1].get<double>(), Near(113.0 / 255));
}

TEST_CASE("Real Blockland and Marble Blast maps find what lies around them", "[.wild]") {
    const auto [mission, found] = GENERATE(
        table<std::string, std::string>({{"blockland/Add-Ons/Map_Bedroom.zip", "bedroom"},
                                         {"blockland/Add-Ons/Map_Bedroom.zip", "sharp_trees"},
                                         {"blockland/Add-Ons/Map_Slate_Desert.zip", "slate"},
                                         {"blockland/Add-Ons/Map_Slopes.zip", "slopes"},
                                         {"marbleblast/marble/data/missions/beginner/elevator.mis", "elevator"}}));
    CHECK_THAT(infoOf(mission).at("missing").dump(), !Says(found) && !Says("interiors/add-ons"));
}
