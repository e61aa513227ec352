#include "scene/sky.h"
#include "support/catch.h"

namespace {

formats::Object skyWith(const std::string& fields) {
    return scene::skyObject(formats::readMission("new Sky() {\n" + fields + "};", "a.mis"));
}

}  // namespace

TEST_CASE("Absent Sky fields take the game's defaults") {
    const scene::Sky sky = scene::readSky(skyWith(R"(fogColor = "0.1 0.2 0.3 0"; fogVolume1 = "90";)"));
    const fog::Sky& fog = sky.atmosphere.sky;
    CHECK((fog.visibleDistance == 250 && fog.fogDistance == 250));
    CHECK(fog.volumesInUse().size() == 1);
    CHECK(fog.volumes[0].color == fog.fogColor);
    CHECK(sky.atmosphere.opacity == 1);
    CHECK(sky.clouds[2].speed == 0.0003f);
    CHECK(
        scene::readSky(scene::skyObject(formats::readMission("new Sun();", "a.mis"))).atmosphere.sky.visibleDistance ==
        1000);
}

TEST_CASE("The high distances count only when asked for, and only where set") {
    const formats::Object object =
        skyWith(R"(visibleDistance = 400; high_visibleDistance = 600; high_fogDistance = "-1";)");
    CHECK(scene::readSky(object).atmosphere.sky.visibleDistance == 400);
    CHECK(scene::readSky(object, scene::Distances::High).atmosphere.sky.visibleDistance == 600);
    CHECK(scene::readSky(object, scene::Distances::High).atmosphere.sky.fogDistance == 250);
}

TEST_CASE("A Sky names its fog model and that model's settings in any letter case") {
    const fog::Atmosphere air =
        scene::readSky(skyWith(R"(FOGMODEL = " Exp2"; fogdensity = "0.02"; fogAngle = "1 9";)")).atmosphere;
    CHECK(air.model == "exp2");
    CHECK(air.settings.at("fogDensity") == 0.02f);
    CHECK(air.fogAngle == glm::vec2(1, 9));
}

TEST_CASE("Of several Skies the last counts") {
    const formats::Mission mission =
        formats::readMission("new Sky() { fogDistance = 1; }; new Sky() { fogDistance = 2; };", "a.mis");
    CHECK(scene::readSky(scene::skyObject(mission)).atmosphere.sky.fogDistance == 2);
}

TEST_CASE("A mission is taken for Torque's by the way that it names its files") {
    const auto isForTorque = [](const std::string& name) {
        return scene::isForTorque(formats::readMission("new Sky() { materialList = \"" + name + "\"; };", "a.mis"));
    };
    CHECK((isForTorque("~/data/skies/day.dml") && isForTorque("starter.fps/data/skies/day.dml")));
    CHECK_FALSE(isForTorque("lush/day.dml"));
}
