#include "fog/storm.h"

#include "fog/skies.h"
#include "support/catch.h"

using fog::Percentages;

TEST_CASE("Fog thins from the last volume to the first") {
    const fog::Storm storm{.target = 0, .seconds = 12};
    CHECK(fog::stormPercentages(test::threeColors(), storm, 0) == Percentages{1, 1, 1});
    CHECK(fog::stormPercentages(test::threeColors(), storm, 6) == Percentages{1, 0.5f, 0});
    CHECK(fog::stormPercentages(test::threeColors(), storm, 99) == Percentages{0, 0, 0});
}

TEST_CASE("Marked volumes alone take part, start clear, and thicken first to last") {
    fog::Sky sky = test::threeColors();
    sky.volumes[0].storm = sky.volumes[2].storm = true;
    CHECK(fog::stormPercentages(sky, {}, 5) == Percentages{0, 1, 0});
    CHECK(fog::stormPercentages(sky, fog::Storm{0.5f, 8}, 6) == Percentages{0.5f, 1, 0.25f});
}

TEST_CASE("A storm goes on from where another left the volumes") {
    const fog::Storm storm{1, 3, 100, Percentages{0.5f, 0, 0}};
    CHECK(fog::withStorm(test::threeColors(), storm, 100.5).volumes[0].percentage == 0.75f);
}

TEST_CASE("A storm of no duration is over at once") {
    CHECK(fog::stormPercentages(test::threeColors(), fog::Storm{0.25f, 0}, 0) == Percentages{0.25f, 0.25f, 0.25f});
}
