// A workbench with one mission open, for tests that need no window. A GL context must be current.
#pragma once

#include <thread>

#include "app/window/workbench/open_flow.h"
#include "render/gl/offscreen_context.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/pixels.h"

namespace test {

/// Polls work on another thread, and fails the test instead of hanging.
inline void waitUntil(const std::function<bool()>& isDone) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(2);
    while (!isDone()) {
        if (std::chrono::steady_clock::now() > deadline) FAIL("The work did not finish.");
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

/// Destroying one is as a crash: nothing is asked, saved or tidied.
struct OpenWorkbench {
    /// Without a `sharedUserFolder`, it has a new one.
    explicit OpenWorkbench(const std::string& mission, const std::filesystem::path& sharedUserFolder = {})
        : OpenWorkbench(app::WindowOptions{.mission = {mission}}, sharedUserFolder) {}
    explicit OpenWorkbench(app::WindowOptions given, const std::filesystem::path& sharedUserFolder = {})
        : options(std::move(given)), userFolder(sharedUserFolder.empty() ? user.path() : sharedUserFolder) {
        settle();
    }

    /// Waits until no load is under way, or the user is asked something.
    void settle() {
        waitUntil([&] {
            workbench.update(0);
            return workbench.progress() == nullptr || workbench.question() != nullptr || workbench.hasQuit();
        });
    }

    [[nodiscard]] app::MissionSession& session() const { return *workbench.session(); }

    /// Changes a field, as one step.
    void edit(const std::string& field, const std::string& value) const { session().document.apply({{field, value}}); }
    [[nodiscard]] std::string field(const std::string& name) const {
        return std::string(session().document.sky().text(name));
    }

    /// Returns all the words of the open question, or "".
    [[nodiscard]] std::string questionText() {
        const app::Question* question = workbench.question();
        if (question == nullptr) return "";
        std::string text = question->title + '\n' + question->problem;
        for (const std::string& paragraph : question->paragraphs) text += '\n' + paragraph;
        return text;
    }

    [[nodiscard]] formats::Image picture() const {
        session().draw({160, 90}, {160, 90}, boundTarget());
        return readPixels({160, 90});
    }

    scene::Library library{sourceFolder(), {}};
    app::WindowOptions options;
    TempFolder user;
    std::filesystem::path userFolder;
    app::Preferences preferences;
    app::Workbench workbench{library, preferences, options, userFolder};
};

}  // namespace test
