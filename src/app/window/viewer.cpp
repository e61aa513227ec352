#include "app/window/viewer.h"

#include <SDL.h>
#include <fmt/ranges.h>

#include <cstdio>
#include <thread>

#include "app/output.h"
#include "app/picture.h"
#include "app/window/file_dialogs.h"
#include "app/window/gui.h"
#include "app/window/markers.h"
#include "app/window/overlay.h"
#include "app/window/panel/panel.h"
#include "app/window/roaming.h"
#include "app/window/scene_view.h"
#include "app/window/startup.h"
#include "app/window/widgets.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "render/gl/offscreen_context.h"

namespace app {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<float>;

class Viewer {
public:
    Viewer(const render::Context& context, scene::Library& library, const Request& request, PreferenceFile& file,
           std::vector<std::string> notices)
        : context_(context),
          window_(context.window()),
          file_(file),
          notices_(std::move(notices)),
          remembersSize_(!request.sizeGiven),
          bench_(library, request, userFolder(), file.values),
          gui_(context),
          view_(context, request.samples, request.tuning.resolve()),
          mayLower_(!request.fullResolution),
          onCard_(request.tuning.resolve().rasterizer == render::Rasterizer::Gpu) {
        showWindow(window_, request, file.values);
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
            const Uint32 flags = SDL_GetWindowFlags(window_);
            const bool hidden = (flags & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
            // At rest, clouds and water go on moving only where that costs next to nothing.
            const bool drifts = onCard_ && !hidden && (flags & SDL_WINDOW_INPUT_FOCUS) != 0;
            const bool idle = hidden || !isAwake();
            if (idle) SDL_WaitEventTimeout(nullptr, drifts ? 15 : 200);
            const Clock::time_point start = Clock::now();
            const float seconds = Seconds(start - std::exchange(last, start)).count();
            takeEvents();
            // After a wait or a stall, a held key should not throw the camera across the map.
            if (bench_.scene() != nullptr)
                moveCamera(bench_, controls_.steering(), std::min(seconds, idle ? view_.refreshPeriod() : 0.25f));
            const bool storming = bench_.isStormMoving();
            bench_.update(seconds, drifts || storming || motion_.isMoving());
            keepPreferences(start);
            if (hidden && bench_.hasQuestion()) SDL_RestoreWindow(window_);
            if (hidden) continue;

            noteChanges(storming, start);
            // Now and then all the same, for messages that come and go.
            if (!drifts && !isAwake() && start < lastFrame_ + std::chrono::seconds(1)) continue;
            drawFrame();
            lastFrame_ = Clock::now();
            motion_.frameEnded(secondsOpen(lastFrame_));
            // Software drivers ignore the swap interval. A little early, so as never to fight one that obeys it.
            std::this_thread::sleep_until(
                start + std::chrono::duration_cast<Clock::duration>(Seconds(0.99f * view_.refreshPeriod())));
        }
    }

    [[nodiscard]] double secondsOpen(Clock::time_point now) const {
        return std::chrono::duration<double>(now - opened_).count();
    }

    [[nodiscard]] bool isAwake() {
        return Clock::now() < awakeUntil_ || subjectIsNew_ || motion_.isMoving() || view_.scale() < 1.0f ||
               bench_.isStormMoving() || controls_.steering().move != glm::vec3(0.0f) ||
               controls_.steering().turn != glm::vec2(0.0f) || bench_.progress() != nullptr ||
               (panelOpen_ && panel_.strip == Panel::Strip::Sight && bench_.scene() != nullptr &&
                bench_.sight().isBusy());
    }

    void noteChanges(bool storming, Clock::time_point now) {
        Workbench::Subject subject = bench_.subject();
        const bool changed = storming || subject != subject_;
        subject_ = std::move(subject);
        subjectIsNew_ = subjectIsNew_ || changed;
        motion_.note(changed, secondsOpen(now));
        // The widgets learn of a change a frame late.
        if (changed) awakeUntil_ = std::max(awakeUntil_, now + std::chrono::milliseconds(100));
    }

    void keepPreferences(Clock::time_point now) {
        Preferences& values = file_.values;
        controls_.mouseSpeed = values.mouseSpeed * glm::vec2(1.0f, values.invertMouse ? -1.0f : 1.0f);
        if (now < nextKeeping_ && !bench_.hasQuit()) return;
        nextKeeping_ = now + std::chrono::seconds(1);
        const bool ownSize = (SDL_GetWindowFlags(window_) & (SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MINIMIZED)) == 0;
        if (remembersSize_ && ownSize) SDL_GetWindowSize(window_, &values.windowSize.x, &values.windowSize.y);
        file_.save();
        if (std::string notice = file_.takeNotice(); !notice.empty()) notices_.push_back(std::move(notice));
        if (!notices_.empty())
            bench_.say(fmt::format("{}", fmt::join(std::exchange(notices_, {}), ". ")), base::Severity::Warning);
    }

    void takeEvents() {
        for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
            // Long enough for the widgets to settle.
            awakeUntil_ = Clock::now() + std::chrono::milliseconds(400);
            gui_.handle(event);
            if (event.type == SDL_DROPFILE) {
                const std::unique_ptr<char, void (*)(void*)> path(event.drop.file, SDL_free);
                bench_.open(path.get());
            } else if (bench_.hasQuestion()) {
                if (event.type == SDL_KEYDOWN && event.key.repeat == 0) answerByKey(event.key.keysym);
            } else if (browser_.isOpen() && event.type != SDL_QUIT) {
                const SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
                if (key == SDLK_ESCAPE) browser_.close();
                if (key == SDLK_F12) perform(Action::Screenshot);
            } else if (helpOpen_ && event.type == SDL_MOUSEBUTTONDOWN && !gui_.claims().mouse) {
                helpOpen_ = false;
            } else if (const std::optional<Action> action = controls_.handle(event, gui_.claims(), bench_.camera)) {
                perform(*action);
            }
        }
        if (bench_.hasQuestion()) browser_.close();
        if (bench_.hasQuestion() || browser_.isOpen()) controls_.release();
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
            case Action::SightMap:
                panel_.strip =
                    panelOpen_ && panel_.strip == Panel::Strip::Sight ? Panel::Strip::Diagrams : Panel::Strip::Sight;
                return panelOpen_ ? void() : perform(Action::Panel);
            case Action::PointMenu: return askAboutPoint();
            case Action::Open:
            case Action::ChooseGame:
            case Action::SaveCopy:
            case Action::SaveMap: return browser_.ask(questionFor(action, bench_));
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

    void askAboutPoint() {
        if (bench_.scene() == nullptr) return;
        glm::ivec2 pointer;
        SDL_GetMouseState(&pointer.x, &pointer.y);
        const glm::vec2 place = (2.0f * glm::vec2(pointer) / room_ - 1.0f) * glm::vec2(1.0f, -1.0f);
        const std::optional<glm::vec3> point = pointAt(bench_, controls_.capturesMouse() ? glm::vec2(0.0f) : place);
        if (!point) return bench_.say("There is nothing there, within sight");
        controls_.release();
        menuPoint_ = *point;
        wantsMenu_ = true;
    }

    void takeScreenshot() {
        try {
            const std::filesystem::path path = screenshotPath(bench_.document.text()->source.name());
            formats::Image picture = render::gl::readPixels(bench_.frame().size);
            label(picture, bench_.look, bench_.split);
            savePicture(path, picture);
            logLine(base::labelOf(path));
            bench_.say("Saved " + base::labelOf(base::fullPath(path)));
        } catch (const base::InputError& error) {
            bench_.say(error.what(), base::Severity::Error);
        }
    }

    void showOverScene() {
        const FogFacts facts(bench_);
        const bool panelOpen = panelOpen_;
        if (readout_) overlay::showMarkers(bench_, facts, room_, panelOpen && panel_.showsPlaces());

        if (readout_) overlay::showReadout(bench_, facts, room_, frameMilliseconds_, view_.scale());
        if (readout_ && !panelOpen) overlay::showInset(bench_, picture_);
        if (panelOpen || (readout_ && !welcome_)) overlay::showCrosshair(room_);
        overlay::showLabels(bench_, room_);
        overlay::showMessages(bench_, room_, welcome_ && readout_);

        bench_.preview.clear();
        if (const auto action = readout_ ? overlay::showButtons(bench_, panelOpen) : std::nullopt) perform(*action);
        if (const auto action = panelOpen ? panel_.show(bench_, facts, picture_) : std::nullopt) perform(*action);
        if (overlay::showPointMenu(bench_, menuPoint_, std::exchange(wantsMenu_, false))) {
            panel_.strip = Panel::Strip::Sight;
            if (!panelOpen_) perform(Action::Panel);
        }
    }

    void showWidgets() {
        if (bench_.scene() != nullptr) showOverScene();
        if (!ImGui::IsAnyItemActive()) bench_.document.endStep();
        if (bench_.progress() != nullptr) overlay::showProgress(*bench_.progress());
        if (helpOpen_) overlay::showHelp();
        browser_.show();
        overlay::showQuestion(bench_);
    }

    /// Returns whether it had to be drawn anew.
    bool showScene(bool lowered) {
        room_ = panelOpen_ && bench_.scene() != nullptr ? panel_.roomLeft() : glm::max(gui::screenSize(), 1.0f);
        const glm::ivec2 whole = glm::max(context_.drawableSize(), 1);
        const glm::ivec2 size = glm::clamp(
            glm::ivec2(glm::round(room_ / glm::max(gui::screenSize(), 1.0f) * glm::vec2(whole))), glm::ivec2(1), whole);
        const bool shooting = bench_.scene() != nullptr && std::exchange(wantsScreenshot_, false);
        const bool stale = std::exchange(subjectIsNew_, false) || shooting || view_.isFleeting() ||
                           size != drawn_.size || bench_.frame().time != drawn_.time ||
                           (view_.scale() < 1.0f && !lowered);
        if (stale) {
            view_.draw(size, lowered && !shooting, [&](glm::ivec2 pixels) {
                bench_.draw(size, pixels);
                if (shooting) takeScreenshot();
            });
            drawn_ = bench_.frame();
        }
        view_.show();
        return stale && !shooting;
    }

    void drawFrame() {
        const bool lowered = mayLower_ && bench_.preferences.smooth && motion_.isMoving();
        // A card works behind our back, so its time shows only between two waits. The first takes in the last swap.
        const bool timed = lowered || !onCard_;
        if (timed) glFinish();
        const Clock::time_point start = Clock::now();
        gui_.beginFrame(controls_.capturesMouse(), bench_.preferences.uiScale);
        const bool drewScene = showScene(lowered);
        showWidgets();
        gui_.endFrame();
        if (timed) glFinish();
        if (drewScene) {
            const float seconds = Seconds(Clock::now() - start).count();
            view_.frameTook(seconds);
            frameMilliseconds_ =
                glm::mix(frameMilliseconds_, seconds * 1000.0f, motion_.isMoving() || onCard_ ? 0.1f : 1.0f);
        }
        SDL_GL_SwapWindow(window_);
        if (bench_.scene() != nullptr && bench_.title() != SDL_GetWindowTitle(window_))
            SDL_SetWindowTitle(window_, bench_.title().c_str());
    }

    const render::Context& context_;
    SDL_Window* window_;
    PreferenceFile& file_;
    std::vector<std::string> notices_;
    bool remembersSize_;
    Workbench bench_;
    Gui gui_;
    Controls controls_;
    Panel panel_;
    FogPicture picture_;
    Browser browser_;
    SceneView view_;
    bool mayLower_;
    bool onCard_;
    Motion motion_;
    Workbench::Subject subject_;  ///< As last seen.
    bool subjectIsNew_ = true;    ///< It has not been drawn.
    render::Frame drawn_;
    const Clock::time_point opened_ = Clock::now();
    Clock::time_point awakeUntil_;
    Clock::time_point lastFrame_;
    glm::vec2 room_{1.0f};  ///< The view's size, in the window's units.
    glm::vec3 menuPoint_{0.0f};
    Clock::time_point nextKeeping_;
    float frameMilliseconds_ = 0.0f;
    bool panelOpen_ = false;
    bool helpOpen_ = false;
    bool readout_ = true;
    bool welcome_ = true;
    bool wantsScreenshot_ = false;
    bool wantsMenu_ = false;
};

}  // namespace

void runViewer(const render::Context& context, const Request& request) {
    PreferenceFile file(userFolder());
    std::vector<std::string> notices;
    scene::Library library = openRememberedLibrary(request, file.values, base::system::installFolders(), notices);
    if (request.bare && !file.values.recent.empty()) {
        Request last = request;
        last.mission = file.values.recent.front();
        try {
            return Viewer(context, library, last, file, notices).run();
        } catch (const base::InputError& error) {
            notices.push_back(fmt::format("The last mission cannot be opened. {}", error.what()));
        }
    }
    Viewer(context, library, request, file, notices).run();
}

}  // namespace app
