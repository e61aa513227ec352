#include "scene/sky.h"
#include "support/catch.h"

namespace {

formats::Object skyWith(const std::string& fields) {
    return scene::skyObject(formats::readMission("new Sky() {\n" + fields + "};", "a.mis"));
}

}  // namespace

TEST_CASE("Absent Sky fields take the game's defaults") {
    const fog::Atmosphere atmosphere =
        scene::readAtmosphere(skyWith(R"(fogColor = "0.1 0.2 0.3 0"; fogVolume1 = "90";)"));
    const fog::Sky& fog = atmosphere.sky;
    CHECK((fog.visibleDistance == 250 && fog.fogDistance == 250));
    CHECK(fog.volumesInUse().size() == 1);
    CHECK(fog.volumes[0].color == fog.fogColor);
    CHECK(atmosphere.opacity == 1);
    CHECK(scene::readSkyBox(skyWith("")).clouds[2].speed == 0.0003f);
    CHECK(scene::readAtmosphere(scene::skyObject(formats::readMission("new Sun();", "a.mis"))).sky.visibleDistance ==
          1000);
}

TEST_CASE("A Sky that says nothing of its box has textures, bans and no bottom") {
    const scene::SkyBox box = scene::readSkyBox(skyWith(""));
    CHECK(box.useTextures);
    CHECK(box.drawBans);
    CHECK_FALSE(box.drawBottom);
}

TEST_CASE("Writing out a field's default changes nothing") {
    const formats::Object bare = skyWith(R"(fogColor = "0.1 0.2 0.3"; cloudHeightPer = "0.4";)");
    for (const scene::SkyField& field : scene::skyFields()) {
        CAPTURE(field.name);
        const formats::Object written =
            scene::withEdits(bare, std::array{formats::FieldEdit{field.name, scene::valueInForce(bare, field.name)}});
        CHECK(scene::readAtmosphere(written) == scene::readAtmosphere(bare));
        CHECK(scene::readSkyBox(written) == scene::readSkyBox(bare));
    }
}

TEST_CASE("Every field of the table is read") {
    for (const scene::SkyField& field : scene::skyFields()) {
        CAPTURE(field.name);
        const std::string value = field.type == scene::SkyFieldType::ModelName ? "exp"
                                  : field.defaultValue == "1"                  ? "0"
                                                                               : "3 0.2 0.1";
        const formats::Object bare = skyWith("");
        const formats::Object edited = scene::withEdits(bare, std::array{formats::FieldEdit{field.name, value}});
        CHECK((scene::readAtmosphere(edited, scene::Distances::High) !=
                   scene::readAtmosphere(bare, scene::Distances::High) ||
               scene::readSkyBox(edited) != scene::readSkyBox(bare)));
    }
}

TEST_CASE("The high distances count only when asked for, and only where set") {
    const formats::Object object =
        skyWith(R"(visibleDistance = 400; high_visibleDistance = 600; high_fogDistance = "-1";)");
    CHECK(scene::readAtmosphere(object).sky.visibleDistance == 400);
    CHECK(scene::readAtmosphere(object, scene::Distances::High).sky.visibleDistance == 600);
    CHECK(scene::readAtmosphere(object, scene::Distances::High).sky.fogDistance == 250);
}

TEST_CASE("A Sky names its fog model and that model's settings in any letter case") {
    const fog::Atmosphere air =
        scene::readAtmosphere(skyWith(R"(FOGMODEL = " Exp2"; fogdensity = "0.02"; fogAngle = "1 9";)"));
    CHECK(air.model == "exp2");
    CHECK(air.settings.at("fogDensity") == 0.02f);
    CHECK(air.fogAngle == glm::vec2(1, 9));
}

TEST_CASE("Of several Skies the last counts") {
    const formats::Mission mission =
        formats::readMission("new Sky() { fogDistance = 1; }; new Sky() { fogDistance = 2; };", "a.mis");
    CHECK(scene::readAtmosphere(scene::skyObject(mission)).sky.fogDistance == 2);
}
