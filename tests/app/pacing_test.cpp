#include "app/window/pacing.h"

#include "support/catch.h"

namespace {

/// Frames that take `fixed` plus `full` times their share of the pixels, in budgets. Returns how often the scale
/// changed.
int fly(app::ResolutionGovernor& governor, float fixed, float full, int frames) {
    int changes = 0;
    for (int i = 0; i < frames; ++i) {
        const float before = governor.scale();
        governor.record(fixed + full * before * before, 1, 1280);
        changes += governor.scale() != before ? 1 : 0;
    }
    return changes;
}

}  // namespace

TEST_CASE("The resolution settles where the display's rate holds, and comes back when it can") {
    app::ResolutionGovernor governor;
    CHECK(fly(governor, 0.2f, 0.7f, 100) == 0);
    fly(governor, 0.2f, 2.2f, 40);
    CHECK(governor.scale() == 0.5625f);
    CHECK(fly(governor, 0.2f, 2.2f, 200) == 0);
    fly(governor, 3, 9, 40);
    CHECK(governor.scale() * 1280 == 480);
    fly(governor, 0.2f, 0.5f, 200);
    CHECK(governor.scale() == 1);
    // One stall changes nothing.
    CHECK(fly(governor, 0.1f, 0.2f, 20) + fly(governor, 30, 0, 1) + fly(governor, 0.1f, 0.2f, 20) == 0);
}

TEST_CASE("A single change is no movement, and slow frames are no pause") {
    app::Motion motion;
    const auto frame = [&](bool changed, double start, double end) {
        motion.note(changed, start);
        motion.frameEnded(end);
        return motion.isMoving();
    };
    CHECK_FALSE(frame(true, 1, 1.03));
    CHECK_FALSE(frame(false, 1.04, 1.05));
    CHECK_FALSE(frame(true, 2, 3));
    CHECK(frame(true, 3.01, 4));
    CHECK(frame(false, 4.01, 4.1));
    CHECK_FALSE(frame(false, 4.2, 4.3));
}
