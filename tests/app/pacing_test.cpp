#include "app/window/pacing.h"

#include <cmath>
#include <deque>

#include "support/catch.h"

namespace {

/// Records frames that take `fixed` plus `full` times their share of the pixels, in budgets. Returns how often the
/// scale changed.
int fly(app::DynamicResolution& resolution, float fixed, float full, int frames) {
    int changes = 0;
    for (int i = 0; i < frames; ++i) {
        const float before = resolution.scale();
        resolution.record({before, (fixed + full * before * before) / 60}, {60}, 1280);
        changes += resolution.scale() != before ? 1 : 0;
    }
    return changes;
}

struct SimulatedMachine {
    float cpuMilliseconds = 0;
    float gpuMilliseconds = 0;  ///< At full resolution.
    app::RefreshRate display;

    /// Flies at 2560 x 1440, where the GPU's times come three frames late. Returns the scale of each frame.
    [[nodiscard]] std::vector<float> scales() const {
        app::DynamicResolution resolution(render::Rasterizer::Gpu);
        std::deque<app::FrameTimes> late;
        std::vector<float> scales;
        for (int frame = 0; frame < 400; ++frame) {
            const float scale = scales.emplace_back(resolution.scale());
            late.push_back({scale, cpuMilliseconds / 1000, gpuMilliseconds * scale * scale / 1000});
            if (late.size() <= 3) continue;
            resolution.record(late.front(), display, 2560);
            late.pop_front();
        }
        return scales;
    }
};

}  // namespace

TEST_CASE("A GPU that holds 60 frames a second draws in full, whatever the CPU and the display") {
    const app::RefreshRate display{GENERATE(0, 59, 60, 144, 240)};
    const auto [cpu, gpu] = GENERATE(table<float, float>({{1, 1}, {7, 2}, {40, 5}, {3, 16}}));
    CAPTURE(display.reported, cpu, gpu);
    CHECK(std::ranges::min(SimulatedMachine{cpu, gpu, display}.scales()) == 1);
}

TEST_CASE("A slow GPU settles at the largest picture that holds 60 frames a second, and never goes below it") {
    const app::RefreshRate display{GENERATE(59, 60, 144, 240)};
    // At 10 sixteenths a frame takes 15.6 ms, and at 11 it would take 18.9.
    const std::vector<float> scales = SimulatedMachine{2, 40, display}.scales();
    CHECK(std::ranges::min(scales) == 0.625f);
    CHECK(std::ranges::max(std::span(scales).subspan(20)) == 0.625f);
}

TEST_CASE("A frame may take as long as a slow display's refresh, but 59 Hz is taken for 59.94") {
    CHECK(SimulatedMachine{2, 30, {30}}.scales().back() == 1);
    CHECK(SimulatedMachine{2, 16.8f, {59}}.scales().back() < 1);
}

TEST_CASE("The frame limiter misses no refresh of a display whose rate is rounded down, though its sleeps run late") {
    const auto [hertz, reported] = GENERATE(table<double, int>({{59.94, 59}, {60, 60}, {143.98, 143}, {239.76, 239}}));
    const bool waitsForDisplay = GENERATE(true, false);
    app::FrameLimiter limiter;
    double now = 0;
    double shown = 0;  // The refresh at which the last frame appears.
    int frames = 0;
    for (; now < 10; ++frames) {
        now += 0.002;
        // The swap returns once the frame before has been shown.
        if (waitsForDisplay) now = std::max(now, shown / hertz);
        shown = std::max(shown + 1, std::ceil(now * hertz));
        if (const double sleep = limiter.secondsToSleep(now, {reported}); sleep > 0) now += sleep + 0.001;
    }
    CAPTURE(hertz, waitsForDisplay);
    CHECK(frames >= std::floor(10 * hertz));
    CHECK(frames <= 10 * (hertz + 1.5));
}

TEST_CASE("While the clouds are animated the window never idles, and that is no movement") {
    app::RedrawScheduler scheduler;
    scheduler.update({.sceneId = 1}, false, 0);
    CHECK(scheduler.takeChange());
    scheduler.setAnimated(true);
    CHECK((scheduler.wantsFrames(5) && !scheduler.isMoving()));
    scheduler.setAnimated(false);
    CHECK_FALSE(scheduler.wantsFrames(5));
}

TEST_CASE("The resolution settles where the display's rate holds, and comes back when it can") {
    app::DynamicResolution resolution(render::Rasterizer::Software);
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
