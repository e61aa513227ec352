#include <cmath>

#include "fog/model.h"
#include "fog/skies.h"
#include "support/catch.h"

namespace {

using Settings = std::map<std::string, float, std::less<>>;

fog::Atmosphere air(std::string_view model, Settings settings = {}) {
    return {.sky = {500, 100}, .terrain = {50, 250}, .model = std::string(model), .settings = std::move(settings)};
}

float amount(const fog::Atmosphere& atmosphere, float distance, float rise = 0, fog::Viewpoint viewpoint = {100}) {
    return fog::makeModel(atmosphere, viewpoint)->sample({distance, rise, distance}).amount;
}

}  // namespace

TEST_CASE("Linear fog runs from fogDistance to visibleDistance, or steps") {
    CHECK(amount(air("linear"), 100) == 0);
    CHECK_THAT(amount(air("linear"), 200), Near(0.25));
    CHECK(amount(air("linear", {{"fogEnd", 100}}), 99) == 0);
    CHECK(amount(air("linear", {{"fogEnd", 100}}), 101) == 1);
}

TEST_CASE("Exponential fog follows its formula, and by default is 0.99 at visibleDistance") {
    const Settings settings{{"fogDensity", 0.01f}, {"fogAtten", 8}, {"fogStart", 20}};
    CHECK_THAT(amount(air("exp", settings), 120), Near(1 - std::exp(-0.5)));
    CHECK_THAT(amount(air("exp2", settings), 120), Near(1 - std::exp(-0.25)));

    fog::Atmosphere atmosphere = air(GENERATE("exp", "exp2"));
    atmosphere.sky.fogDistance = GENERATE(100.0f, 900.0f);
    CHECK_THAT(amount(atmosphere, 500), Near(0.99));
}

TEST_CASE("Layered fog follows its formula, also on level rays") {
    const fog::Atmosphere layered = air("layered", {{"fogTop", 150}, {"fogRange", 200}, {"fogAtten", 100}});
    CHECK_THAT(amount(layered, 50, -30), Near(1 - std::exp(-std::hypot(0.8, 0.3) * 0.65)));
    const float rise = GENERATE(-0.01f, -0.0001f, 0.0f, 0.0001f, 0.01f);
    CHECK_THAT(amount(layered, 100, rise), Near(1 - std::exp(-1.0)));
    CHECK(amount(layered, 400, rise, {160}) == 0);
}

TEST_CASE("Layered fog in a mirror is that of its two legs") {
    const fog::Atmosphere layered = air("layered");
    const float clear = (1 - amount(layered, 50, -30, {100})) * (1 - amount(layered, 100, 60, {70}));
    CHECK_THAT(amount(layered, 150, 90, {100, 70}), Near(1 - clear));
}

TEST_CASE("Depth fog follows its integer formula") {
    const int shift = GENERATE(14, 16, 18);
    const int fogness = GENERATE(256, 100, 0);
    const int z = GENERATE(1, 77, 129, 333, 500, 501);
    const int64_t keep = z > 500 ? 0 : std::min<int64_t>(255, (int64_t{1} << 31) / z >> shift) * fogness >> 8;
    const Settings settings{{"fogShift", static_cast<float>(shift)}, {"fogness", static_cast<float>(fogness)}};
    CHECK_THAT(amount(air("depth", settings), static_cast<float>(z)), Near(1 - static_cast<double>(keep) / 255));
}

TEST_CASE("fogColor's alpha scales every model but the game's own") {
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        fog::Atmosphere half = air(kind.name);
        half.opacity = 0.5f;
        CHECK_THAT(amount(half, 300), Near(amount(air(kind.name), 300) * (kind.name == "tribes" ? 1 : 0.5)));
    }
}

TEST_CASE("Both ends of every setting give finite fog, for any Sky") {
    test::Dice dice(4);
    for (int trial = 0; trial < 6000; ++trial) {
        fog::Atmosphere atmosphere = air(fog::modelKinds()[trial % fog::modelKinds().size()].name);
        if (trial % 5 < 2) atmosphere.sky = dice.wildSky();
        const auto defaults = fog::makeModel(atmosphere, {});
        for (const fog::Setting& setting : defaults->settings()) {
            const std::array ends{setting.allowed.x, setting.allowed.y, setting.useful.x, setting.useful.y, 0.0f};
            const auto pick = static_cast<size_t>(dice.between(0, 5.9f));
            if (pick < ends.size()) atmosphere.settings[std::string(setting.name)] = ends[pick];
        }
        const float distance = trial % 7 == 0 ? 0 : dice.between(0, 2000);
        const float value = amount(atmosphere, distance, distance * dice.between(-1, 1));
        CAPTURE(trial, atmosphere.model);
        REQUIRE((value >= 0 && value <= 1));
    }
}

TEST_CASE("A wrong model name is answered with the right ones") {
    CHECK_THROWS_WITH(fog::makeModel(air("soup"), {}), Says("tribes, linear, exp, exp2, layered, depth"));
}
