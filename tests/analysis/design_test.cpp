#include "analysis/check/sky_check.h"
#include "analysis/design/borrow.h"
#include "analysis/design/soft_mist.h"
#include "scene/loading.h"
#include "support/seeded.h"

namespace {

/// Its ground rises along X, from `low` at the home block's first column to `high` at its last.
analysis::GroundHeights slope(float low, float high, const std::string& objects = "new Sky();") {
    scene::Terrain terrain = test::levelTerrain(0);
    for (size_t i = 0; i < terrain.heights.size(); ++i)
        terrain.heights[i] = std::lerp(low, high, static_cast<float>(i % 256) / 255.0f);
    return {terrain, formats::readMission(objects, "a.mis")};
}

/// Returns the integral over height of the squared difference between the stack's density and the mist's.
double squaredError(const std::array<fog::Volume, 3>& volumes, const analysis::SoftMist& mist) {
    double sum = 0;
    for (int step = 0; step < 20'000; ++step) {
        const double z = 0.01 * step + 0.005;
        double error = std::clamp((mist.top - z) / mist.fadeDepth, 0.0, 1.0) / mist.visibility;
        for (const fog::Volume& volume : volumes)
            error -= z >= volume.minHeight && z < volume.maxHeight ? 1.0 / volume.visibleDistance : 0.0;
        sum += error * error;
    }
    return sum;
}

struct Missions : test::TempFolder {
    [[nodiscard]] scene::MissionText text(const std::string& name, const std::string& objects) const {
        scene::Library library(test::sourceFolder(), {});
        return scene::MissionText(library.find(write(name, objects).string()));
    }

    /// Returns the Sky of a mission with the fields `own`, after it has borrowed from one with the fields `lent`.
    [[nodiscard]] formats::Object skyAfter(const std::string& own, const std::string& lent,
                                           analysis::Borrowed part) const {
        const scene::MissionText borrower = text("own.mis", "new Sky() {" + own + "};");
        const analysis::Loan loan =
            analysis::Borrower(borrower).borrowFrom(text("lent.mis", "new Sky() {" + lent + "};"), {part});
        return scene::skyObject(borrower.mission, loan.editsTo(scene::skyObject(borrower.mission)));
    }
};

}  // namespace

TEST_CASE("A height keeps its share of the ground, or its distance from the highest or lowest point") {
    const analysis::GroundHeights from = slope(50, 150);
    const analysis::GroundHeights to = slope(200, 600);
    CHECK_THAT(from.mapTo(to, 75), Near(300, 2));
    CHECK(from.mapTo(to, 0) == 150);
    CHECK(from.mapTo(to, 170) == 620);
    CHECK(from.mapTo(slope(30, 30), 75) == 30);
    CHECK(slope(30, 30).mapTo(to, 40) == 610);
}

TEST_CASE("Only the ground of the mission's area counts") {
    const analysis::GroundHeights east = slope(0, 255, R"(new MissionArea() { area = "0 -400 800 800"; };)");
    CHECK_THAT(east.heightAt(0), Near(128, 0.01));
    CHECK_THAT(east.heightAt(1), Near(228, 0.01));
}

TEST_CASE("Borrowed fog leaves nothing of the old fog, and nothing else changes") {
    const std::string own = R"(fogVolume1 = "90 0 10"; fogVolume2 = "90 10 20"; fogVolumeColor1 = "1 0 0 1";
        high_visibleDistance = 900; SkySolidColor = "0 0 1"; materialList = "own.dml"; fogModel = "exp";)";
    const std::string lent =
        R"(visibleDistance = 600; fogColor = "0.1 0.2 0.3 1"; fogVolume1 = "70 5 50"; fogStorm1 = 1;
        materialList = "lent.dml"; cloudHeightPer = 0.3; windVelocity = "0 1 0";)";
    const formats::Object fog = Missions().skyAfter(own, lent, analysis::Borrowed::Fog);
    const fog::Sky sky = scene::readAtmosphere(fog, scene::Distances::High).sky;
    CHECK(sky.visibleDistance == 600);
    REQUIRE(sky.volumesInUse().size() == 1);
    // Tribes 2 has no fogStorm1, so it is left out.
    CHECK(sky.volumes[0] == fog::Volume{.visibleDistance = 70, .minHeight = 5, .maxHeight = 50, .color = sky.fogColor});
    CHECK((fog.text("materialList") == "own.dml" && fog.text("SkySolidColor") == "0 0 1"));

    const formats::Object whole = Missions().skyAfter(own, lent, analysis::Borrowed::Sky);
    CHECK(scene::readSkyBox(whole) == scene::readSkyBox(*formats::readMission("new Sky() {" + lent + "};", "").sky()));
    CHECK(whole.text("fogModel") == "exp");
}

TEST_CASE("A sky from the other engine does not turn the mission into one for that engine") {
    const std::string torque = R"(materialList = "~/data/skies/day.dml";)";
    const std::string tribes = R"(materialList = "night.dml";)";
    CHECK(Missions().skyAfter(tribes, torque, analysis::Borrowed::Sky).text("materialList") == "day.dml");
    CHECK(Missions().skyAfter(torque, tribes, analysis::Borrowed::Sky).text("materialList") ==
          "~/data/skies/night.dml");
}

TEST_CASE("A value that the lender computes is not borrowed silently") {
    const Missions missions;
    const analysis::Loan loan = analysis::Borrower(missions.text("a.mis", "new Sky();"))
                                    .borrowFrom(missions.text("b.mis", "new Sky() { fogDistance = $near; };"), {});
    REQUIRE(loan.notes.size() == 1);
    CHECK_THAT(loan.notes[0].message, Says("$near"));
}

TEST_CASE("No other stack under the same top is nearer to the fade than the soft mist") {
    const analysis::SoftMist mist{.top = 150, .fadeDepth = 100, .visibility = 300};
    const auto best = analysis::volumesOf(mist, 0);
    CHECK((best[0].visibleDistance == 300 && best[2].maxHeight == 150));
    const double least = squaredError(best, mist);
    test::Seeded random(1);
    for (int i = 0; i < 40; ++i) {
        auto other = best;
        other[0].maxHeight = other[1].minHeight += random.between(-8, 8);
        other[1].maxHeight = other[2].minHeight += random.between(-8, 8);
        other[1].visibleDistance *= random.between(0.9f, 1.1f);
        other[2].visibleDistance *= random.between(0.8f, 1.2f);
        CHECK(squaredError(other, mist) > least);
    }
}

TEST_CASE("Any soft mist passes the check, and is recognised again") {
    const formats::Mission mission = formats::readMission("new Sky() { fogDistance = 9; fogStorm2 = 1; };", "a.mis");
    test::Seeded random(2);
    for (int i = 0; i < 100; ++i) {
        const float scale = i % 2 == 0 ? 300.0f : 10'000.0f;
        const analysis::SoftMist mist{std::round(random.between(-scale, scale)),
                                      i < 20 ? 1.0f : std::round(random.between(1, scale)),
                                      std::round(random.between(1, scale))};
        CAPTURE(mist.top, mist.fadeDepth, mist.visibility);
        const formats::Object sky = scene::skyObject(mission, analysis::editsFor(mist, -40, *mission.sky()));
        CHECK(analysis::checkSky(mission, sky).empty());
        const fog::Sky fog = scene::readAtmosphere(sky).sky;
        CHECK(fog.volumes[0].minHeight <= -40);
        const analysis::SoftMist found = analysis::softMistIn(fog).value_or(analysis::SoftMist{0, 0, 0});
        CHECK((found.top == mist.top && found.visibility == mist.visibility));
        CHECK_THAT(found.fadeDepth, Near(mist.fadeDepth, 0.1));
    }
    CHECK_FALSE(analysis::softMistIn({}));
    CHECK_FALSE(analysis::softMistIn({.volumes = {{{100, 0, 10}, {200, 10, 20}, {300, 20, 30}}}}));
}

TEST_CASE("The horizon's colour is that of the four sides just above eye level") {
    std::vector<scene::Texture> sides(4, {.name = "side", .image = formats::Image(8, 100, {255, 0, 0, 255})});
    for (int i = 0; i < 8 * 10; ++i) {
        for (size_t side = 0; side < 4; ++side)
            sides[side].image.at(i % 8, 40 + i / 8) = {0, side == 0 ? 255 : 0, 255, 255};
    }
    const glm::vec3 color = scene::horizonColor({.faces = {0, 1, 2, 3}}, sides).value_or(glm::vec3(9));
    CHECK(glm::distance(color, glm::vec3(0, 0.25f, 1)) < 1e-5f);
    sides[3].image = {};
    CHECK_FALSE(scene::horizonColor({.faces = {0, 1, 2, 3}}, sides));
}
