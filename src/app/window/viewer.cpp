#include "app/window/viewer.h"

#include <SDL.h>

#include <cstdio>
#include <thread>

#include "app/output.h"
#include "app/picture.h"
#include "app/window/gui.h"
#include "app/window/overlay.h"
#include "app/window/panel/panel.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "render/canvas.h"

namespace app {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<float>;

class Viewer {
public:
    Viewer(const render::Context& context, scene::Library& library, const Request& request)
        : context_(context),
          window_(context.window()),
          bench_(library, request, base::system::userFolder()),
          gui_(context) {
        SDL_SetHint(SDL_HINT_MOUSE_RELATIVE_MODE_WARP, "0");
        SDL_GL_SetSwapInterval(1);
    }

    void run() {
        try {
            runUntilQuit();
        } catch (...) {
            if (const std::optional<std::filesystem::path> path = bench_.rescueEdits()) {
                tell(base::Severity::Warning, "the edits that were not saved are in " + base::labelOf(*path));
            }
            throw;
        }
    }

private:
    void runUntilQuit() {
        Clock::time_point last = Clock::now();
        while (!bench_.hasQuit()) {
            const bool resting = (SDL_GetWindowFlags(window_) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
            if (resting) SDL_WaitEventTimeout(nullptr, 500);
            const Clock::time_point start = Clock::now();
            const float seconds = Seconds(start - std::exchange(last, start)).count();
            takeEvents();
            // After a stall, a held key should not throw the camera across the map.
            bench_.camera.advance(controls_.steering(), std::min(seconds, 0.25f));
            bench_.update(seconds);
            if (resting && bench_.hasQuestion()) SDL_RestoreWindow(window_);
            if (resting) continue;

            drawFrame();
            frameMilliseconds_ = glm::mix(frameMilliseconds_, Seconds(Clock::now() - start).count() * 1000.0f, 0.1f);
            // Software drivers ignore the swap interval. A little early, so as never to fight one that obeys it.
            std::this_thread::sleep_until(start + std::chrono::microseconds(990'000 / refreshRate()));
        }
    }

    [[nodiscard]] int refreshRate() const {
        SDL_DisplayMode mode{};
        SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window_), &mode);
        return mode.refresh_rate > 0 ? mode.refresh_rate : 60;
    }

    void takeEvents() {
        for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
            gui_.handle(event);
            if (event.type == SDL_DROPFILE) {
                const std::unique_ptr<char, void (*)(void*)> path(event.drop.file, SDL_free);
                bench_.open(path.get());
            } else if (bench_.hasQuestion()) {
                if (event.type == SDL_KEYDOWN && event.key.repeat == 0) answerByKey(event.key.keysym);
            } else if (const std::optional<Action> action = controls_.handle(event, gui_.claims(), bench_.camera)) {
                perform(*action);
            }
        }
        if (bench_.hasQuestion()) controls_.release();
        welcome_ = welcome_ && controls_.steering().move == glm::vec3(0.0f);
        const SDL_bool captured = controls_.capturesMouse() ? SDL_TRUE : SDL_FALSE;
        // Where the system cannot hold the pointer, dragging still looks around.
        if (SDL_GetRelativeMouseMode() != captured && SDL_SetRelativeMouseMode(captured) != 0) controls_.release();
    }

    void answerByKey(const SDL_Keysym& key) {
        if (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER) bench_.answer(Workbench::Answer::Save);
        if (key.sym == SDLK_d) bench_.answer(Workbench::Answer::Discard);
        if (key.sym == SDLK_ESCAPE) bench_.answer(Workbench::Answer::Cancel);
    }

    void perform(Action action) {
        switch (action) {
            case Action::Panel:
                panelOpen_ = !panelOpen_;
                welcome_ = false;
                return controls_.release();
            case Action::Help: helpOpen_ = !helpOpen_; return;
            case Action::Readout: readout_ = !readout_; return;
            case Action::Screenshot: wantsScreenshot_ = true; return;
            case Action::Escape: helpOpen_ = false; return controls_.release();
            case Action::FullScreen:
                SDL_SetWindowFullscreen(window_, (SDL_GetWindowFlags(window_) & SDL_WINDOW_FULLSCREEN) != 0
                                                     ? 0
                                                     : SDL_WINDOW_FULLSCREEN_DESKTOP);
                return;
            case Action::CopyCommand:
                logLine(bench_.command());
                return bench_.say(SDL_SetClipboardText(bench_.command().c_str()) == 0
                                      ? "Copied the command for this view"
                                      : "There is no clipboard; the command is in the terminal");
            default: return bench_.perform(action);
        }
    }

    void takeScreenshot() {
        try {
            const std::filesystem::path path = screenshotPath(bench_.document.text()->source.name());
            savePicture(path, render::readPicture(context_.drawableSize()));
            logLine(base::labelOf(path));
            bench_.say("Saved " + base::labelOf(base::fullPath(path)));
        } catch (const base::InputError& error) {
            bench_.say(error.what(), base::Severity::Error);
        }
    }

    void showWidgets() {
        if (bench_.scene() != nullptr) {
            const FogFacts facts(bench_);
            if (readout_) overlay::showReadout(bench_, facts, frameMilliseconds_);
            if (readout_ && !panelOpen_) overlay::showInset(facts, picture_);
            overlay::showComparison(bench_);
            if (panelOpen_) {
                overlay::showCrosshair();
                if (const std::optional<Action> action = panel_.show(bench_, facts, picture_)) perform(*action);
            }
            overlay::showMessages(bench_, panelOpen_ ? Panel::roomLeft() : gui::screenSize(), welcome_ && readout_);
        }
        if (!ImGui::IsAnyItemActive()) bench_.document.endStep();
        if (bench_.progress() != nullptr) overlay::showProgress(*bench_.progress());
        if (helpOpen_) overlay::showHelp();
        overlay::showQuestion(bench_);
    }

    void drawFrame() {
        bench_.draw(glm::max(context_.drawableSize(), 1));
        if (bench_.scene() != nullptr && std::exchange(wantsScreenshot_, false)) takeScreenshot();
        gui_.beginFrame(controls_.capturesMouse());
        showWidgets();
        gui_.endFrame();
        SDL_GL_SwapWindow(window_);
        if (bench_.scene() != nullptr && bench_.title() != SDL_GetWindowTitle(window_))
            SDL_SetWindowTitle(window_, bench_.title().c_str());
    }

    const render::Context& context_;
    SDL_Window* window_;
    Workbench bench_;
    Gui gui_;
    Controls controls_;
    Panel panel_;
    FogPicture picture_;
    float frameMilliseconds_ = 0.0f;
    bool panelOpen_ = false;
    bool helpOpen_ = false;
    bool readout_ = true;
    bool welcome_ = true;
    bool wantsScreenshot_ = false;
};

}  // namespace

void runViewer(const render::Context& context, scene::Library& library, const Request& request) {
    Viewer(context, library, request).run();
}

}  // namespace app
