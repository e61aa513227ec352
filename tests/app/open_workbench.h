// A workbench with one mission open, for tests that need no window. A GL context must be current.
#pragma once

#include <thread>

#include "app/window/workbench/workbench.h"
#include "render/gl/offscreen_context.h"
#include "support/catch.h"
#include "support/files.h"

namespace test {

/// Polls work on another thread, and fails the test instead of hanging.
inline void waitUntil(const std::function<bool()>& isDone) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(2);
    while (!isDone()) {
        if (std::chrono::steady_clock::now() > deadline) FAIL("The work did not finish.");
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

struct OpenWorkbench {
    explicit OpenWorkbench(const std::string& mission) : options{.mission = {mission}} { settle(); }

    /// Waits until no load is under way.
    void settle() {
        waitUntil([&] {
            workbench.update(0);
            return workbench.progress() == nullptr;
        });
    }

    [[nodiscard]] app::MissionSession& session() const { return *workbench.session(); }

    [[nodiscard]] formats::Image picture() const {
        session().draw({160, 90}, {160, 90});
        return render::gl::readPixels({160, 90});
    }

    scene::Library library{sourceFolder(), {}};
    app::WindowOptions options;
    TempFolder user;
    app::Preferences preferences;
    app::Workbench workbench{library, preferences, options, user.path()};
};

}  // namespace test
