// The commands that ask who sees what.
#include <array>
#include <utility>

#include "app/program.h"

using namespace test;

TEST_CASE("places lists ids that probe and --at take") {
    const Shell shell;
    const nlohmann::json flag = shell.run("fogdemo places BeggarsRun --json").json()["places"][5];
    CHECK((flag["id"] == "team1/flag" && flag["kind"] == "flag" && flag["team"] == 1 && flag["line"] > 0));
    const nlohmann::json probe = shell.run("fogdemo probe BeggarsRun --from camera --to team1/flag --json").json();
    CHECK_THAT(probe["to"][2].get<double>(), Near(flag["position"][2].get<double>() + 1, 1e-3));

    // Whatever is in the middle of the picture is near.
    shell.run("fogdemo render BeggarsRun --at team1/flag --size 320x180 --view fog -o a.png");
    CHECK(shell.picture("a.png").at(160, 90).r < 20);
    const Outcome unknown = shell.run("fogdemo render BeggarsRun --at team1/flags --size 8x8 -o a.png");
    CHECK(unknown.code == 1);
    CHECK_THAT(unknown.err, Says("nearest are team1/flag"));
}

TEST_CASE("probe tells land from fog and from distance") {
    const Shell shell;
    const auto verdict = [&](const std::string& arguments) {
        const nlohmann::json json = shell.run("fogdemo probe BeggarsRun --json " + arguments).json();
        return std::pair<bool, bool>(json["blocked"], json["seen"]);
    };
    CHECK(verdict("--from 0,0,290 --to 0,200,290") == std::pair(false, true));
    CHECK(verdict("--from 0,0,290 --to 0,200,290 --limit 0.3") == std::pair(false, false));
    CHECK(verdict("--from 0,0,290 --to 0,450,290") == std::pair(false, false));
    CHECK(verdict("--from 0,0,290 --to 0,450,290 --no-fog") == std::pair(false, true));
    CHECK(verdict("--from 0,0,290 --to 0,501,290 --no-fog") == std::pair(false, false));
    CHECK(verdict("--from 0,100,200 --to 0,100,20") == std::pair(true, false));
    CHECK(verdict("--from 0,100,200 --to 5,100") == std::pair(false, true));
}

TEST_CASE("sight measures each flag, follows the fog's options and draws a map") {
    const Shell shell;
    const nlohmann::json json = shell.run("fogdemo sight BeggarsRun --json -o map.png").json();
    REQUIRE(json["targets"].size() == 2);
    const nlohmann::json& flag = json["targets"][0];
    CHECK((flag["id"] == "team1/flag" && json["groundIsStandIn"] == false));
    CHECK_THAT(flag["reach"].get<double>(), Near(289, 1));
    CHECK(flag["area"] < flag["areaWithoutFog"]);
    CHECK(shell.picture("map.png").width > 1500);

    const auto with = [&](const std::string& options) {
        return shell.run("fogdemo sight BeggarsRun --json --target team1/flag " + options).json()["targets"][0];
    };
    CHECK_THAT(with("--visibility 0.5")["reach"].get<double>(), Near(289.0 / 2, 1));
    CHECK(with("--no-fog")["area"] == flag["areaWithoutFog"]);
    CHECK(flag["air"]["area"] > flag["area"]);
    CHECK(with("--air 0")["air"]["area"] == flag["area"]);
    CHECK_THAT(json["balance"].get<std::string>(), Says("Team 1") && Says("Team 2"));
    CHECK(with("--above 30")["areaWithoutFog"] > flag["areaWithoutFog"]);
}

TEST_CASE("sight says when the terrain is a stand-in, asks for a target, and refuses too many observers") {
    const Shell shell;
    shell.write("a.mis", std::string(smallMission) + R"(new TerrainBlock() { terrainFile = "gone.ter"; };)");
    const Outcome standIn = shell.run("fogdemo sight a.mis --target camera --json");
    CHECK(standIn.json()["groundIsStandIn"] == true);
    CHECK_THAT(standIn.err, Says("terrain is a stand-in"));
    for (const auto& [arguments, message] : {std::pair{"a.mis", "--target X,Y,Z"},
                                             {"BeggarsRun --step 0.01", "limit of 2000000"},
                                             {"BeggarsRun --air 20000", "limit of 16000000"},
                                             {"BeggarsRun --set visibleDistance=20000", "a step of 36 m would do"}}) {
        const Outcome outcome = shell.run(std::string("fogdemo sight ") + arguments);
        CHECK((outcome.code == 1 && outcome.out.empty()));
        CHECK_THAT(outcome.err, Says(message));
    }
}

TEST_CASE("probe takes a flag's fog at its foot, where it comes to rest") {
    const Shell shell;
    shell.write("a.mis", R"(new Sky() { visibleDistance = 500; fogDistance = 490; };
        new InteriorInstance() { interiorFile = "fd_pier.dif"; position = "0 -2 100"; };
        new Item() { dataBlock = "Flag"; position = "0 0 130"; };)");
    const nlohmann::json flag = shell.run("fogdemo places a.mis --json").json()["places"][0];
    CHECK(flag["position"][2] == 130);
    CHECK_THAT(flag["restPosition"][2].get<double>(), Near(100, 0.01));
    const auto probe = [&](const std::string& arguments) {
        return shell.run("fogdemo probe a.mis --to flag --json " + arguments).json();
    };
    CHECK(probe("--from 0,-150,102")["fogAt"] == flag["restPosition"]);
    CHECK(probe("--from 0,-150,102 --set 'fogVolume1=60 0 101'")["seen"] == false);
    CHECK(probe("--from 0,-200,99 --set 'fogVolume1=60 100.2 200'")["amount"] == 0);
}

TEST_CASE("A game type chooses the equipment that is drawn, and the targets") {
    const Shell shell;
    shell.write("a.mis", R"(// MissionTypes = DM CTF Rabbit
        new Sky() { visibleDistance = 200; useSkyTextures = 0; };
        new Item() { dataBlock = "Flag"; team = 1; missionTypesList = "CTF"; position = "-3 9 0"; };
        new Item() { dataBlock = "Flag"; missionTypesList = "Rabbit Hunters"; position = "3 9 0"; };
        new StaticShape() { dataBlock = "FlipFlop"; position = "0 -50 0"; };)");
    const nlohmann::json places = shell.run("fogdemo places a.mis --game-type DM --json").json()["places"];
    CHECK(places[1]["gameTypes"] == nlohmann::json{"Rabbit", "Hunters"});
    CHECK(places[2]["gameTypes"].empty());
    const auto targets = [&](const std::string& option) {
        const nlohmann::json json = shell.run("fogdemo sight a.mis --json " + option).json();
        std::string ids;
        for (const nlohmann::json& target : json["targets"]) ids += target["id"].get<std::string>() + ' ';
        return ids;
    };
    CHECK(targets("") == "team1/flag ");
    CHECK(targets("--game-type rABBIT") == "flag ");
    CHECK(targets("--game-type ALL") == "team1/flag flag ");
    CHECK(targets("--game-type DM") == "objective ");

    const auto triangles = [&](const std::string& option) {
        return shell.run("fogdemo bench a.mis --still --frames 1 --size 64x36 --camera 0,0,1,0,0 --json " + option)
            .json()["triangles"]
            .get<int>();
    };
    const int withNone = triangles("--game-type DM");
    const int withOne = triangles("");
    CHECK(withOne > withNone);
    CHECK(triangles("--game-type all") == 2 * withOne - withNone);
    CHECK_THAT(shell.run("fogdemo probe a.mis --from 0,0,0 --to flag").err, Says("flag is not in the game type CTF"));
    CHECK_THAT(shell.run("fogdemo places a.mis --game-type CFT").err, Says("its header has DM, CTF, Rabbit"));
    CHECK(shell.run("fogdemo places a.mis --game-type ''").code == 2);
}

TEST_CASE("On real maps, players on a floating base see the other flag, and a balanced map is even", "[.corpus]") {
    const Shell shell;
    const auto sightOf = [&](const char* name) {
        return shell.run("fogdemo sight --json '" + (corpusFolder() / "tribes2/base/missions" / name).string() + "'")
            .json();
    };
    const nlohmann::json facing = sightOf("facingWorlds.mis")["targets"];
    // Its flags are 277 m apart.
    CHECK((facing[0]["reach"] > 277 && facing[1]["reach"] > 277));
    CHECK_THAT(sightOf("Ewok_Hamlet.mis")["balance"].get<std::string>(), Says("about even"));
}

TEST_CASE("A split view sets the saved Sky against the edited one, and one quality against another") {
    const Shell shell;
    const auto picture = [&](const std::string& options) {
        shell.run("fogdemo render BeggarsRun --size 320x90 --view fog -o a.png " + options);
        return shell.picture("a.png");
    };
    const auto sides = [](const formats::Image& left, const formats::Image& right) {
        return std::array{left.at(40, 70), right.at(280, 70)};
    };
    const formats::Image saved = picture("");
    const std::string edit = "--set 'fogVolume1=50 0 300'";
    const formats::Image split = picture(edit + " --compare saved,edited");
    CHECK(sides(split, split) == sides(saved, picture(edit)));
    const formats::Image qualities = picture("--compare visibility=0.5,visibility=1");
    CHECK(sides(qualities, qualities) == sides(picture("--visibility 0.5"), saved));
    CHECK(sides(qualities, split) != sides(saved, saved));
    CHECK(picture(edit + " --compare saved,edited --labels").at(150, 12) != split.at(150, 12));
}
