#include "support/catch.h"
#include "survey/sky_check.h"

namespace {

formats::Object skyWith(const std::string& fields) {
    return scene::skyObject(formats::readMission("new Sky() {\n" + fields + "};", "a.mis"));
}

/// As "line code".
std::vector<std::string> findingsOf(const std::string& fields) {
    std::vector<std::string> found;
    for (const base::Diagnostic& each : survey::checkSky(skyWith(fields), "a.mis"))
        found.push_back(std::to_string(each.line) + ' ' + each.code);
    return found;
}

using Findings = std::vector<std::string>;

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

TEST_CASE("Each fog mistake is found on its line") {
    CHECK(findingsOf("fogVolume1 = \"0 0 0\";\nfogVolume2 = \"100 0 50\";") == Findings{"3 volume-ignored"});
    CHECK(findingsOf("fogVolume1 = \"100 60 50\";") == Findings{"2 volume-inverted"});
    CHECK(findingsOf("fogVolume1 = \"100 0 50\";\nfogVolume2 = \"100 49 80\";") == Findings{"3 volume-overlap"});
    CHECK(findingsOf("\nfogDistance = 251;") == Findings{"3 no-haze"});
    CHECK(findingsOf("fogVolume1 = \"100 0 50\";\nfogVolumeColor1 = \"128 128 128 0\";") == Findings{"3 color-scale"});
    CHECK(findingsOf("fogModel = soup;\nfogShift = 40;") == Findings{"2 bad-setting", "3 bad-setting"});
}

TEST_CASE("A number that the game would misread is a finding") {
    const std::string field =
        GENERATE(R"(fogColor = "0,5 0,5 0,5")", R"(fogDistance = "far")", R"(visibleDistance = "300,5")",
                 R"(fogVolume1 = "200 0")", R"(fogVolume1 = "0,5 0 100")", R"(fogVolume1 = "200 0 10,5")");
    CAPTURE(field);
    CHECK(findingsOf(field + ';') == Findings{"2 bad-number"});
}

TEST_CASE("What real files harmlessly hold is no finding") {
    CHECK(findingsOf(
              R"(fogDistance = " 250 "; fogVolume1 = "100 0 50"; fogVolume2 = "100 50 50"; fogVolume3 = "-1 nan 5e38";
                        fogVolumeColor1 = "1 1 1 -1.#QNAN"; fogVolumeColor3 = "128 128 128"; fogColor = "x"; fogColor = "0 0 0";)")
              .empty());
}

TEST_CASE("A view distance past the limit is refused by name") {
    const formats::Object object = skyWith("visibleDistance = 1e9;");
    CHECK_THROWS_WITH(survey::requireDrawable(scene::readSky(object), object, "a.mis"),
                      Says("a.mis:2") && Says("20000"));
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
