#include "app/window/pacing.h"

#include "support/catch.h"

namespace {

/// Records frames that take `fixed` plus `full` times their share of the pixels, in budgets. Returns how often the
/// scale changed.
int fly(app::DynamicResolution& resolution, float fixed, float full, int frames) {
    int changes = 0;
    for (int i = 0; i < frames; ++i) {
        const float before = resolution.scale();
        resolution.record(fixed + full * before * before, 1, 1280);
        changes += resolution.scale() != before ? 1 : 0;
    }
    return changes;
}

}  // namespace

TEST_CASE("The resolution settles where the display's rate holds, and comes back when it can") {
    app::DynamicResolution resolution;
    CHECK(fly(resolution, 0.2f, 0.7f, 100) == 0);
    fly(resolution, 0.2f, 2.2f, 40);
    CHECK(resolution.scale() == 0.5625f);
    CHECK(fly(resolution, 0.2f, 2.2f, 200) == 0);
    fly(resolution, 3, 9, 40);
    CHECK(resolution.scale() * 1280 == 480);
    fly(resolution, 0.2f, 0.5f, 200);
    CHECK(resolution.scale() == 1);
    // One stall changes nothing.
    CHECK(fly(resolution, 0.1f, 0.2f, 20) + fly(resolution, 30, 0, 1) + fly(resolution, 0.1f, 0.2f, 20) == 0);
}

TEST_CASE("A single change is no movement, and slow frames are no pause") {
    app::MotionDetector motion;
    const auto frame = [&](bool changed, double start, double end) {
        motion.frameStarted(changed, start);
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

TEST_CASE("A change of the picture is drawn once, and then the window sleeps until an event") {
    app::RedrawScheduler scheduler;
    scheduler.update({.sceneId = 1}, false, 0);
    CHECK(scheduler.takeChange());
    scheduler.frameEnded(0.01);

    scheduler.update({.sceneId = 1}, false, 0.5);
    CHECK_FALSE(scheduler.takeChange());
    CHECK_FALSE(scheduler.wantsFrames(0.5));
    CHECK_FALSE(scheduler.isIdleFrameDue(0.5));
    CHECK(scheduler.isIdleFrameDue(1.5));

    scheduler.eventArrived(2);
    CHECK(scheduler.wantsFrames(2.1));
    CHECK_FALSE(scheduler.wantsFrames(3));
    scheduler.update({.sceneId = 1}, true, 3);
    CHECK(scheduler.takeChange());
}
