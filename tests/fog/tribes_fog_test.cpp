#include "fog/tribes_fog.h"

#include <algorithm>
#include <cmath>

#include "fog/bans.h"
#include "fog/skies.h"
#include "support/catch.h"

namespace {

/// Volume fog by adding up small steps, with no bands.
double summed(const fog::Sky& sky, double fromZ, double toZ, double length) {
    constexpr int steps = 20000;
    double sum = 0;
    for (int i = 0; i < steps; ++i) {
        const double z = std::lerp(fromZ, toZ, (i + 0.5) / steps);
        for (const fog::Volume& volume : sky.volumesInUse()) {
            if (z >= volume.minHeight && z < volume.maxHeight) sum += length / steps / volume.visibleDistance;
        }
    }
    return sum;
}

bool isUnit(float value) { return value >= 0.0f && value <= 1.0f; }

}  // namespace

TEST_CASE("Haze is nil to fogDistance, three quarters halfway, and complete at visibleDistance") {
    const fog::TribesFog fog({500, 100}, {}, {});
    CHECK(fog.getHaze(100) == 0);
    CHECK_THAT(fog.getHaze(300), Near(0.75));
    CHECK(fog.getHaze(500) == 1);

    const fog::TribesFog hazeless({500, 900}, {}, {});
    CHECK(hazeless.getHazeAndFog(899, 0) == 0);
    CHECK(hazeless.getHazeAndFog(901, 0) == 1);
}

TEST_CASE("Rays from below, inside and above the volumes match a numerical integral") {
    const float fromZ = GENERATE(10.0f, 100.0f, 140.0f, 400.0f);
    const float toZ = GENERATE(20.0f, 90.0f, 250.0f, 380.0f);
    CAPTURE(fromZ, toZ);
    CHECK_THAT(fog::TribesFog(test::threeColors(), {}, {fromZ}).getFog(420, toZ - fromZ),
               Near(summed(test::threeColors(), fromZ, toZ, 420), 3e-4));
}

TEST_CASE("A ray inside a volume keeps its fog as it tilts through level") {
    const float rise = GENERATE(-0.01f, -0.0001f, 0.0f, 0.0001f, 0.01f);
    CHECK_THAT(fog::TribesFog(test::threeColors(), {}, {100}).getFog(50, rise), Near(0.2, 1e-6));
}

TEST_CASE("A mirrored ray carries the fog of both its legs") {
    const float eye = GENERATE(80.0f, 180.0f, 400.0f);
    const float z = GENERATE(75.0f, 200.0f, 350.0f);
    constexpr float water = 70;
    const float down = (eye - water) / (eye - water + z - water);
    const fog::Sky sky = test::threeColors();
    CHECK_THAT(fog::TribesFog(sky, {}, {eye, water}).getFog(700, eye - water + z - water),
               Near(summed(sky, eye, water, 700 * down) + summed(sky, water, z, 700 * (1 - down)), 3e-4));
}

TEST_CASE("Just under a low mirror the fog texture's rows keep their fog, or far shores would mirror too clear") {
    CHECK_THAT(fog::TribesFog(test::threeColors(), {}, {72, 70}).getFog(100, -3), Near(0.4));
}

TEST_CASE("Volumes after an unused one are ignored") {
    fog::Sky sky = test::threeColors();
    sky.volumes[1].visibleDistance = GENERATE(0.0f, -1.0f);
    CHECK(sky.volumesInUse().size() == 1);
    CHECK(fog::TribesFog(sky, {}, {250}).getFog(100, 5) == 0);
}

TEST_CASE("An inverted volume gives negative fog, and the amount stops at 0") {
    const fog::TribesFog fog({500, 400, {}, {{{100, 200, 50}}}}, {}, {0});
    CHECK_THAT(fog.getFog(300, 300), Near(-1.5));
    CHECK(fog.getHazeAndFog(300, 300) == 0);
}

TEST_CASE("specialFog weighs the nearest volume first") {
    const fog::Sky sky{900, 800, {1, 1, 1}, {{{100, 0, 50, 1, {255, 0, 0}}, {100, 50, 100, 1, {0, 0, 1}}}}};
    const fog::Sample sample = fog::TribesFog(sky, {.specialFog = true}, {0}).sample(150, 100);
    CHECK(sample.amount == 1);
    CHECK_THAT(sample.color.x, Near(0.75));
    CHECK_THAT(sample.color.z, Near(0.25));
    CHECK(fog::TribesFog(sky, {1, true, true}, {0}).sample(150, 100).color == sky.fogColor);
}

TEST_CASE("A cleared storm shows the sky, except with the engine's quirks") {
    const fog::Sky sky{500, 200, {}, {{{50, 0, 300, 0}}}};
    CHECK(fog::computeBans({sky, {}, {10}}).zenith == 0);
    CHECK(fog::computeBans({sky, {.engineQuirks = true}, {10}}).zenith == 1);
}

TEST_CASE("Fog and bans are finite and in range for any Sky") {
    test::Dice dice(1);
    for (int trial = 0; trial < 20000; ++trial) {
        const fog::TribesFog fog(dice.wildSky(), {dice.between(0.5f, 1), trial % 2 == 0}, {dice.between(-50, 450)});
        const float distance = trial % 7 == 0 ? 0 : dice.between(0, 1000);
        const float rise = trial % 5 == 0 ? 0 : distance * dice.between(-1, 1);
        const fog::Sample sample = fog.sample(distance, rise);
        const fog::Bans bans = fog::computeBans(fog);
        CAPTURE(trial);
        REQUIRE((isUnit(sample.amount) && isUnit(sample.color.x) && isUnit(sample.color.z) &&
                 std::isfinite(fog.getFog(distance, rise)) && isUnit(bans.ring) && isUnit(bans.zenith) &&
                 std::isfinite(bans.lower) && std::isfinite(bans.upper)));
    }
}

TEST_CASE("A box is called hidden only if every point of it is") {
    test::Dice dice(2);
    int hidden = 0;
    for (int trial = 0; trial < 20000; ++trial) {
        const float eye = dice.between(0, 400);
        const fog::TribesFog fog(trial % 2 == 0 ? dice.wildSky() : test::threeColors(), {1, trial % 3 == 0}, {eye});
        const float nearest = dice.between(0, 600);
        const float low = dice.between(0, 400);
        const float high = low + dice.between(0, 200);
        if (fog.isBoxFogVisible(nearest, low, high)) continue;
        hidden += nearest < fog.visibleDistance() ? 1 : 0;
        float least = 1;
        for (int i = 0; i < 40; ++i) {
            least = std::min(least, fog.sample(nearest + dice.between(0, 50), dice.between(low, high) - eye).amount);
        }
        CAPTURE(trial);
        REQUIRE(least > 0.999999f);
    }
    CHECK(hidden > 1000);
}

TEST_CASE("Many rays at once get the fog that each gets alone") {
    test::Dice dice(11);
    for (int trial = 0; trial < 200; ++trial) {
        const fog::TribesFog fog(dice.wildSky(), {}, {dice.between(0, 400)});
        std::array<float, 21> distances{};
        std::array<float, 21> rises{};
        std::array<float, 21> amounts{};
        for (size_t i = 0; i < rises.size(); ++i) {
            rises[i] = i == 0 ? 0 : dice.between(-300, 300);
            distances[i] = std::abs(rises[i]) + dice.between(0, 600);
        }
        fog.getHazeAndFog(distances, rises, amounts);
        float worst = 0;
        for (size_t i = 0; i < rises.size(); ++i)
            worst = std::max(worst, std::abs(amounts[i] - fog.getHazeAndFog(distances[i], rises[i])));
        CHECK(worst < 1e-4f);
    }
}

TEST_CASE("The engine keeps a box by the first band each way") {
    const fog::Sky sky{500, 400, {}, {{{100, 50, 70}, {10, 200, 300}}}};
    const auto keeps = [&](float eye, float distance, float low, float high) {
        return fog::TribesFog(sky, {}, {eye}).engineKeepsBox(distance, low, high);
    };
    SECTION("Nothing at visibleDistance") { CHECK((keeps(0, 499, 0, 10) && !keeps(0, 500, 0, 10))); }
    SECTION("Above: before the band, a little way into it, or well beyond it") {
        CHECK(keeps(0, 390, 49, 60));
        CHECK((keeps(0, 370, 68, 69) && !keeps(0, 385, 68, 69)));
        CHECK((keeps(0, 380, 80, 81) && !keeps(0, 380, 72, 73)));
    }
    SECTION("The second band never counts") { CHECK(keeps(0, 390, 400, 410)); }
    SECTION("Below is the mirror image") { CHECK((keeps(120, 370, 51, 52) && !keeps(120, 385, 51, 52))); }
    SECTION("Across the camera's height: from clear air, when near, or if it sticks far out of the volume") {
        CHECK(keeps(100, 450, 60, 110));
        CHECK((keeps(60, 99, 55, 65) && !keeps(60, 101, 55, 65)));
        CHECK((keeps(60, 200, 55, 81) && !keeps(60, 200, 55, 79) && keeps(60, 200, 39, 65)));
    }
}

TEST_CASE("A fog that is moved to a viewpoint equals one that is built there") {
    const fog::Sky sky{500, 100, {}, {{{100, 0, 50}, {300, 60, 90}}}};
    fog::TribesFog moved(sky, {}, {70});
    for (const fog::Viewpoint viewpoint : {fog::Viewpoint{120, 100}, {20}, {55, 10}}) {
        moved.moveTo(viewpoint);
        for (const float rise : {-80.0f, -1.0f, 0.0f, 45.0f})
            CHECK(moved.getFog(90, rise) == fog::TribesFog(sky, {}, viewpoint).getFog(90, rise));
    }
}
