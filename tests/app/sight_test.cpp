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
                                             {"BeggarsRun --set visibleDistance=20000", "a step of 36 m would do"}}) {
        const Outcome outcome = shell.run(std::string("fogdemo sight ") + arguments);
        CHECK((outcome.code == 1 && outcome.out.empty()));
        CHECK_THAT(outcome.err, Says(message));
    }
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
