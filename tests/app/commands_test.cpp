#include <algorithm>
#include <cmath>

#include "app/program.h"

using namespace test;

TEST_CASE("--help and --version work on every command") {
    for (const std::string command : {"", "render", "probe", "fog-texture", "info", "list", "check", "edit", "bench",
                                      "places", "sight", "solve", "fit"}) {
        const Outcome outcome =
            Shell().run("for flag in --help --version; do fogdemo " + command + " $flag || exit; done");
        CHECK(outcome.code == 0);
        CHECK_THAT(outcome.out, Says("Usage: fogdemo " + command) && Says("\nfogdemo 0."));
    }
}

TEST_CASE("help is --help, and explains its words") {
    const Shell shell;
    CHECK(shell.run("fogdemo help").out == shell.run("fogdemo --help").out);
    CHECK_THAT(shell.run("fogdemo help").out, Says("specialFog") && Says("classic"));
    CHECK_THAT(shell.run("fogdemo help fit").out, Says("Usage: fogdemo fit"));
}

TEST_CASE("fit gives settings that --set takes, and refuses other models with the list") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    const std::string fit = "fogdemo fit a.mis --set fogModel=exp --set fogStart=0 --set fogDensity=0.01 --fog-model ";
    const nlohmann::json json = shell.run(fit + "exp2 --json --camera-z 30").json();
    CHECK((json["model"] == "exp2" && json["settings"].contains("fogDensity") && json["camera"][2] == 30));
    const nlohmann::json& nearest = json["others"][0];
    CHECK((nearest["kind"] == "GL_EXP" && nearest["rms"] < 0.002 && nearest["worst"] < 0.01));
    CHECK_THAT(nearest["numbers"]["GL_FOG_DENSITY"].get<double>(), Near(0.01));
    const Outcome text = shell.run(
        "fogdemo fit a.mis --fog-model layered | tee text; fogdemo render a.mis --size 32x18 -o a.png $(sed -n 2p text "
        "| tr -d '\\r')");
    CHECK(text.code == 0);
    CHECK_THAT(text.out, Says("--set fogTop=") && Says("glFogf(GL_FOG_START") && Says("new THREE.FogExp2(0x808080"));
    for (const char* model : {"depth", "tribes", "soup"}) {
        const Outcome refused = shell.run(fit + model);
        CHECK(refused.code == 2);
        CHECK_THAT(refused.err, Says("linear, exp, exp2, layered"));
    }
}

TEST_CASE("probe gives the exact fog, for negative coordinates and under every option") {
    const Shell shell;
    const std::string probe = "fogdemo probe beggarsrun --json --from -10,-20,130 --to -10,230,130 ";
    const nlohmann::json json = shell.run(probe).json();
    CHECK(json["distance"] == 250);
    CHECK(json["volumeFog"] == 0.5);
    CHECK_THAT(json["amount"].get<double>(), Near(0.5 + 1 - std::pow(250.0 / 275, 2)));
    CHECK(json["color"] == nlohmann::json{0.2578, 0.125, 0.0977});
    CHECK(json["bans"]["upper"] > 60);

    const auto amount = [&](const std::string& options) {
        return shell.run(probe + options).json()["amount"].get<double>();
    };
    CHECK_THAT(amount("--set fogDistance=300 --set 'fogVolume1=1000 0 300'"), Near(0.25));
    CHECK_THAT(amount("--set fogDistance=300 --storm 0,6 --time 5"), Near(0.25));
    CHECK_THAT(amount("--fog-model linear --set fogStart=0"), Near(0.5));
    CHECK_THAT(amount("--set high_fogDistance=300 --high"), Near(0.5));
    CHECK(amount("--visibility 0.5") == 1);
    CHECK(shell.run(probe + "--special-fog").json()["color"][2] > 0.3);
    CHECK(shell.run("fogdemo probe BeggarsRun --json --from 0,0,900 --to 5,5").json()["to"][2] > 50);
}

TEST_CASE("probe counts the cells of the bundled corridor") {
    const Shell shell;
    const std::string probe = "fogdemo probe FogCells --json --from 0,0,2 --to 0,50,2";
    CHECK_THAT(shell.run(probe).json()["amount"].get<double>(), Near(0.44));
    CHECK_THAT(shell.run(probe + " --merge-cells").json()["amount"].get<double>(), Near(0.50));
}

TEST_CASE("render gives the same picture every time, at the size asked for, and each switch changes it") {
    const Shell shell;
    const std::string render = "fogdemo render ThreeMists --size 161x90 -o ";
    const Outcome outcome = shell.run(render + "a.png && " + render + "b.png");
    CHECK((outcome.code == 0 && outcome.err.empty()));
    CHECK(shell.picture("a.png").width == 161);
    CHECK(shell.read("a.png") == shell.read("b.png"));
    for (const char* option : {"--special-fog", "--observer 2", "--compare", "--compare linear,exp+per-pixel",
                               "--view fog", "--view wire", "--view difference", "--samples 4", "--no-reflections",
                               "--ssao", "--time 9", "--fov 60", "--set 'cloudHeightPer[0]=0.9'"}) {
        CAPTURE(option);
        REQUIRE(shell.run(render + "b.png " + option).code == 0);
        CHECK(shell.read("a.png") != shell.read("b.png"));
    }
}

TEST_CASE("A side of a split view can set a field that has an index") {
    const Shell shell;
    const std::string render = "fogdemo render ThreeMists --size 160x90 --compare ";
    REQUIRE(shell.run(render + "plain -o a.png && " + render + "'cloudHeightPer[0]=0.9' -o b.png").code == 0);
    CHECK(shell.read("a.png") != shell.read("b.png"));
}

TEST_CASE("Without a display, the first frame is saved and named", "[posix]") {
    const Shell shell;
    const Outcome outcome = shell.run("fogdemo --size 64x36");
    CHECK(outcome.code == 0);
    CHECK_THAT(outcome.err, Says("no display") && !Says("error"));
    CHECK(outcome.out == "fogdemo-BeggarsRun.png\n");
    CHECK(shell.picture("fogdemo-BeggarsRun.png").height == 36);
}

TEST_CASE("A driver without framebuffer objects is told of once, and the picture is still drawn") {
    const Shell shell;
    const Outcome outcome = shell.run(
        "MESA_EXTENSION_OVERRIDE=-GL_EXT_framebuffer_object fogdemo render NightLake --size 160x90 --compare --ssao -o "
        "a.png");
    CHECK(outcome.code == 0);
    CHECK(outcome.err == "fogdemo: warning: going on without reflections: the driver has no framebuffer objects\n");
    CHECK(shell.picture("a.png").at(20, 10) != shell.picture("a.png").at(150, 80));
}

TEST_CASE("fog-texture writes the lowest row first and the farthest column first") {
    const Shell shell;
    REQUIRE(shell.run("fogdemo fog-texture BeggarsRun --camera-z 200 --set 'fogVolume1=300 0 150' -o t.png").code == 0);
    const formats::Image texture = shell.picture("t.png");
    CHECK((texture.width == 64 && texture.height == 64));
    CHECK(texture.at(0, 0) == formats::Pixel(66, 32, 25, 255));
    CHECK(texture.at(50, 0).a > texture.at(50, 63).a + 10);
}

TEST_CASE("info and list describe missions in archives, and one line sums up what is missing") {
    const Shell shell;
    shell.writeArchive("my pack é.vl2", {{"Missions\\Marsh.mis", std::string(smallMission)}});
    const nlohmann::json info = shell.run("fogdemo info 'my pack é.vl2' --json").json();
    CHECK(info["name"] == "Marsh");
    CHECK(
        info["sky"] ==
        R"({"visibleDistance": 400, "fogDistance": 100, "fogColor": [0.5, 0.5, 0.5], "volumes": [[200, 0, 60]]})"_json);
    CHECK(info["objects"] == R"({"Sky": 1, "Camera": 1, "InteriorInstance": 1})"_json);
    CHECK(info["terrainFile"].is_null());
    CHECK(info["missing"] == nlohmann::json{"interiors/tower.dif"});
    CHECK_THAT(shell.run("FOGDEMO_GAME='my pack é.vl2' fogdemo list").out, Says("Marsh") && Says("BeggarsRun"));

    const Outcome drawn = shell.run("fogdemo render --game 'my pack é.vl2' marsh --size 32x18 -o a.png");
    CHECK(std::ranges::count(drawn.err, '\n') == 1);
    CHECK_THAT(drawn.err, Says("stand-ins") && Says("--game"));
}

TEST_CASE("check names file, line and remedy, sums up notes, and passes our own missions") {
    const Shell shell;
    shell.write("maps/bad.mis", "new Sky() { fogDistance = 9;\nfogVolume1 = \"100 90 10\";\n};");
    shell.write("maps/broken.mis", "new Sky() { fogDistance = 9; fogColor = ; };");
    shell.write("maps/junk.vl2", "not an archive");
    for (const char* name : {"1", "2", "3", "4", "5", "6"})
        shell.write(std::string("maps/") + name + ".mis", smallMission);
    const Outcome outcome = shell.run("fogdemo check maps");
    CHECK(outcome.code == 1);
    CHECK_THAT(outcome.out, Says("bad.mis:2: warning: fogVolume1") && Says("\"100 10 90\"") && Says("[syntax]") &&
                                Says("junk.vl2: error") && Says("6 notes [missing-asset]") && Says("8 missions"));
    CHECK(shell.run("fogdemo check maps --json").json()["findings"].size() == 9);
    CHECK(shell.run("fogdemo check '" + (sourceFolder() / "missions").string() + "'").code == 0);
}

TEST_CASE("edit changes one value's bytes, keeps a backup, and setting it back gives the original") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    std::string expected(smallMission);
    expected.replace(expected.find("400"), 3, "1250");
    REQUIRE(shell.run("fogdemo edit a.mis --set VISIBLEDISTANCE=1250").code == 0);
    CHECK(shell.read("a.mis") == expected);
    CHECK(shell.read("a.mis.bak") == smallMission);
    REQUIRE(shell.run("fogdemo edit a.mis --set visibleDistance=400 -o b.mis").code == 0);
    CHECK(shell.read("b.mis") == smallMission);
    CHECK(shell.read("a.mis") == expected);
}

TEST_CASE("edit saves an archived or bundled mission as a new loose file, over nothing") {
    const Shell shell;
    shell.writeArchive("p.vl2", {{"missions/Marsh.mis", std::string(smallMission)}});
    shell.write("Marsh.mis", "mine");
    const std::string archive = shell.read("p.vl2");
    REQUIRE(shell.run("fogdemo edit p.vl2 --set fogModel=exp && fogdemo edit BeggarsRun --set fogDistance=7").code ==
            0);
    CHECK((shell.read("p.vl2") == archive && shell.read("Marsh.mis") == "mine"));
    CHECK_THAT(shell.read("Marsh-2.mis"), Says("\tfogModel = \"exp\";\r\n"));
    const nlohmann::json copy = shell.run("fogdemo info ./BeggarsRun.mis --json").json();
    CHECK((copy["sky"]["fogDistance"] == 7 && copy["missing"].empty()));
}

TEST_CASE("bench reports every figure") {
    const nlohmann::json json = Shell().run("fogdemo bench BeggarsRun --frames 3 --size 160x90 --json").json();
    for (const char* key : {"/frameMs/median", "/frameMs/p99", "/floorMs", "/loadMs", "/peakMiB", "/triangles",
                            "/drawCalls", "/fogTexture/us", "/fogTexture/referenceUs", "/fogTexture/specialUs"}) {
        CHECK(json.at(nlohmann::json::json_pointer(key)) > 0);
    }
}

TEST_CASE("bench --savings gives a figure for each optimisation that it can measure, and only on the software path") {
    const std::string command = "fogdemo bench BeggarsRun --savings --frames 2 --size 160x90 --json --rasterizer ";
    const nlohmann::json saved = Shell().run(command + "software").json().at("savedPercent");
    CHECK(saved.size() == 6);
    CHECK(saved.at("face-culling").is_number());
    CHECK_FALSE(saved.contains("blit-shader"));
    CHECK_THAT(Shell().run(command + "gpu").err, Says("--rasterizer software"));
}

TEST_CASE("--rasterizer and --without choose the code path, whatever the driver is") {
    const Shell shell;
    const auto trianglesWith = [&](const std::string& options) {
        const std::string command = "fogdemo bench BeggarsRun --still --frames 1 --size 320x180 --json " + options;
        return shell.run(command).json().at("triangles").get<int>();
    };
    const int software = trianglesWith("--rasterizer software");
    CHECK(trianglesWith("--rasterizer gpu") > software);
    CHECK(trianglesWith("--rasterizer software --without triangle-culling") > software);
    CHECK_THAT(shell.run("fogdemo render BeggarsRun -o a.png --rasterizer card").err, Says("gpu or software"));
    CHECK_THAT(shell.run("fogdemo render BeggarsRun -o a.png --without fog").err, Says("alpha-trimming"));
}

TEST_CASE("A shared option means the same before a command's name as after it") {
    const Shell shell;
    shell.write("game/base/missions/Marsh.mis", test::smallMission);
    CHECK_THAT(shell.run("fogdemo --game game list").out, Says("Marsh"));

    const std::string options = "--game game --set fogDistance=10 --visibility 0.5 --special-fog";
    const std::string probe = "probe Marsh --from 0,0,10 --to 0,50,10";
    const test::Outcome before = shell.run("fogdemo " + options + " " + probe);
    REQUIRE(before.code == 0);
    CHECK(before.out == shell.run("fogdemo " + probe + " " + options).out);
    CHECK(before.out != shell.run("fogdemo --game game " + probe).out);

    shell.run("fogdemo --size 64x32 render BeggarsRun -o a.png");
    CHECK(shell.picture("a.png").width == 64);
}

TEST_CASE("What the game wrote to the VirtualStore is found, finds its assets, and hides the installed copy",
          "[posix]") {
    const Shell shell;
    const std::string store = "local/VirtualStore/Tribes2/GameData/base/missions/";
    shell.write("C/Tribes2/GameData/base/missions/Old.mis", "new Sky() { fogDistance = 1; };");
    shell.write("C/Tribes2/GameData/base/shapes/far.dts", contentsOf(sourceFolder() / "assets/shapes/fd_flag.dts"));
    shell.write(store + "Old.mis", "new Sky() { fogDistance = 2; };");
    shell.write(store + "New.mis", R"(new Sky(); new TSStatic() { shapeName = "far.dts"; };)");
    const auto run = [&](const std::string& command) {
        return shell.run("LOCALAPPDATA=$PWD/local SystemDrive=$PWD/C fogdemo " + command);
    };
    CHECK_THAT(run("list --game C/Tribes2").out, Says(store + "New.mis") && Says(store + "Old.mis"));
    CHECK_THAT(run("render --size 16x9 -o a.png " + store + "New.mis").err, !Says("missing"));
    CHECK_THAT(shell.run("fogdemo render --size 16x9 -o a.png " + store + "New.mis").err, Says("missing"));
    CHECK_THAT(run("check C/Tribes2/GameData/base/missions/Old.mis").out,
               Says("duplicate-mission") && Says("Windows gives the game that one"));
}
