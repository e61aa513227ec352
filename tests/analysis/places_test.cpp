#include "analysis/places.h"

#include "analysis/viewshed/sight_rule.h"
#include "scene/loading.h"

namespace {

constexpr std::string_view twoTeams = R"(new SimGroup(Team1) { new SimGroup(Base) {
    new Item() { dataBlock = "FLAG"; position = "1 2 3"; team = 2; };
    new StaticShape() { dataBlock = "ExteriorFlagStand"; };
    new StaticShape(Main) { dataBlock = "GeneratorLarge"; };
    new StaticShape() { dataBlock = "SolarPanel"; nameTag = "Roof"; }; }; };
    new SimGroup(Teams) { new Item() { dataBlock = "flag"; team = "2"; }; };
    new Item() { dataBlock = "SensorJammerPack"; }; new AIObjective() { dataBlock = "AIObjectiveMarker"; };
    new StaticShape() { dataBlock = "SensorLargePulse"; }; new StaticShape() { dataBlock = "StationInventory"; };
    new Turret(); new StaticShape() { dataBlock = "FlipFlop"; }; new SpawnSphere(); new Camera(); new WayPoint(); new Camera();)";

}  // namespace

TEST_CASE("Places are known by class and datablock, and numbered within their team") {
    const std::vector<analysis::Place> places = analysis::findPlaces(formats::readMission(twoTeams, "a.mis"), {});
    std::string ids;
    for (const analysis::Place& place : places) ids += place.id + ' ';
    REQUIRE(ids ==
            "team1/flag team1/generator team1/generator2 team2/flag sensor station turret objective spawn camera "
            "waypoint camera2 ");
    CHECK((places[0].line == 2 && places[0].target().aim() == glm::vec3(1, 2, 4)));
    CHECK((places[1].label == "Main" && places[2].label == "Roof"));
    CHECK(places[2].target().title() == "Team 1 generator 2");
}

TEST_CASE("The default targets are the flags, or else the objectives, or else the generators") {
    std::vector<analysis::Place> places = analysis::findPlaces(formats::readMission(twoTeams, "a.mis"), {});
    for (const char* expected : {"team1/flag team2/flag ", "objective ", "team1/generator team1/generator2 ", ""}) {
        std::string ids;
        for (const analysis::Target& target : analysis::defaultTargets(places)) {
            ids += target.id + ' ';
            std::ranges::find(places, target.id, &analysis::Place::id)->isInGameType = false;
        }
        CHECK(ids == expected);
    }
}

TEST_CASE("An unknown place lists the nearest ids") {
    const std::vector<analysis::Place> places = analysis::findPlaces(formats::readMission(twoTeams, "a.mis"), {});
    CHECK(analysis::findPlace(places, "Team2/Flag", "a.mis").team == 2);
    CHECK_THROWS_WITH(analysis::findPlace(places, "team1/flg", "a.mis"),
                      Says("a.mis") && Says("nearest are team1/flag"));
}

TEST_CASE("The view of a place is clear: in a room, beside a tower, and inside the stand-in for an interior") {
    const std::string position = GENERATE("3 4 3", "60 7 0", "200 0 0", "400 1 1");
    const std::string text = R"(new InteriorInstance() { interiorFile = "fd_temple.dif"; };
        new InteriorInstance() { interiorFile = "fd_sand_tower.dif"; position = "60 0 0"; };
        new InteriorInstance() { interiorFile = "gone_bunker.dif"; position = "400 0 0"; };
        new Item() { dataBlock = "flag"; static = 1; rotation = "0 0 1 180"; position = ")" +
                             position + "\"; };";
    const scene::Scene scene = test::Mod().load(text);
    const scene::RayCaster rays(scene);
    const analysis::Place flag = analysis::findPlaces(formats::readMission(text, ""), scene).at(0);
    const scene::Pose view = analysis::viewOf(flag, rays);
    const glm::vec3 toFlag = flag.target().aim() - view.position;
    CAPTURE(position);
    CHECK_FALSE(analysis::isBlocked(rays, view.position, flag.target().aim()));
    CHECK_FALSE(rays.hitsAny({view.position, view.forward()}, glm::length(toFlag) - 1.5f, scene::Obstacles::Drawn));
    CHECK(glm::dot(glm::normalize(toFlag), view.forward()) > 0.999f);
    CHECK(glm::length(toFlag) > 3.0f);
}
