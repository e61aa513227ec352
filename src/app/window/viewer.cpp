// The window's main loop. Each turn handles the events, updates the workbench, and draws a frame if one is needed.
#include "app/window/viewer.h"

#include <SDL.h>
#include <fmt/core.h>

#include <thread>

#include "app/console/output.h"
#include "app/window/gui/widgets.h"
#include "app/window/preference_keeper.h"
#include "app/window/scene_viewport.h"
#include "app/window/session/navigation.h"
#include "app/window/user_interface.h"
#include "app/window/workbench/game_folders.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "render/gl/offscreen_context.h"

namespace app {
namespace {

void clearWhileLoading() {
    glClearColor(0.05f, 0.05f, 0.06f, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT);
}

class Viewer {
public:
    Viewer(const render::Context& context, scene::Library& library, const WindowOptions& options, PreferenceFile& file,
           std::vector<std::string> warnings)
        : context_(context),
          isOnGpu_(options.picture.tuning.resolve().rasterizer == render::Rasterizer::Gpu),
          mayLowerResolution_(!options.fullResolution),
          workbench_(library, file.values, options, userFolder()),
          userInterface_(context, workbench_),
          viewport_(context, options.picture.samples, options.picture.tuning.resolve()),
          preferenceKeeper_(context.window(), file, options.picture.size.has_value(), std::move(warnings)) {
        SDL_SetHint(SDL_HINT_MOUSE_RELATIVE_MODE_WARP, "0");
        SDL_GL_SetSwapInterval(1);
    }

    void run() {
        try {
            double lastTurn = now();
            while (!workbench_.hasQuit()) lastTurn = runOneTurn(lastTurn);
            userInterface_.rememberView();
            preferenceKeeper_.save(workbench_.notifications);
        } catch (...) {
            MissionSession* session = workbench_.session();
            if (const auto path = session != nullptr ? session->autosave.update(session->document) : std::nullopt)
                report(base::Severity::Warning,
                       "open the mission again to restore the unsaved edits, which are in " + base::labelOf(*path));
            throw;
        }
    }

private:
    /// Returns the seconds since the window opened.
    [[nodiscard]] double now() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - opened_).count();
    }

    [[nodiscard]] bool isStormMoving() const {
        return workbench_.session() != nullptr && workbench_.session()->isStormMoving();
    }

    [[nodiscard]] bool wantsFrames() const {
        return scheduler_.wantsFrames(now()) || (viewport_.scale() < 1.0f && !userInterface_.coversView()) ||
               isStormMoving() || userInterface_.isBusy() || workbench_.progress() != nullptr;
    }

    /// Takes the time at which the last turn began its work, and returns that of this turn.
    double runOneTurn(double lastTurn) {
        constexpr int idleWaitMilliseconds = 200;
        constexpr float maxStepSeconds = 0.25f;
        constexpr float maxTurnSeconds = 1.0f;

        const Uint32 windowFlags = SDL_GetWindowFlags(context_.window());
        const bool isHidden = (windowFlags & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
        // At rest, clouds and water go on moving only where that costs next to nothing.
        const bool animatesAtRest = isOnGpu_ && !isHidden && (windowFlags & SDL_WINDOW_INPUT_FOCUS) != 0;
        scheduler_.setAnimated(animatesAtRest);
        const bool isIdle = isHidden || !wantsFrames();
        if (isIdle) SDL_WaitEventTimeout(nullptr, idleWaitMilliseconds);

        const double start = now();
        // The time in a system dialog must not use up the message that follows it.
        const float seconds = std::min(static_cast<float>(start - lastTurn), maxTurnSeconds);
        if (userInterface_.handleEvents()) scheduler_.eventArrived(now());
        if (MissionSession* session = workbench_.session()) {
            // After a wait or a stall, a held key must not throw the camera across the map.
            const float step = std::min(seconds, isIdle ? viewport_.refreshRate().period() : maxStepSeconds);
            moveCamera(*session, userInterface_.steering(), step);
        }
        const bool stormMoved = isStormMoving();
        workbench_.update(seconds, animatesAtRest || stormMoved || scheduler_.isMoving());
        // Otherwise the settings would be written every second of a flight.
        if (!scheduler_.isMoving()) userInterface_.rememberView();
        preferenceKeeper_.update(start, workbench_.notifications);
        if (isHidden && workbench_.question() != nullptr) SDL_RestoreWindow(context_.window());
        if (isHidden) return start;

        const MissionSession* session = workbench_.session();
        scheduler_.update(session != nullptr ? session->pictureKey() : PictureKey(), stormMoved, start);
        if (!wantsFrames() && !scheduler_.isIdleFrameDue(start)) return start;
        drawFrame();
        scheduler_.frameEnded(now());
        std::this_thread::sleep_for(
            std::chrono::duration<double>(limiter_.secondsToSleep(now(), viewport_.refreshRate())));
        return start;
    }

    void saveRequestedPictures() {
        for (const PictureRequest& request : std::exchange(workbench_.pictureRequests, {}))
            savePictureOf(*workbench_.session(), request, glm::max(context_.drawableSize(), 1), viewport_.samples());
    }

    void drawFrame() {
        saveRequestedPictures();
        const bool lowersResolution = mayLowerResolution_ && workbench_.preferences.smooth && scheduler_.isMoving();
        // A software rasteriser draws on other threads, so its time shows only between two calls of glFinish. The first
        // call waits for the last swap. A GPU is never waited for: it has a timer of its own.
        if (!isOnGpu_) glFinish();
        const double start = now();
        userInterface_.beginFrame();
        const bool hasDrawnScene = drawSceneIfStale(lowersResolution);
        viewport_.show();
        userInterface_.endFrame({frameMilliseconds_, viewport_.scale()});
        if (!isOnGpu_) glFinish();
        if (hasDrawnScene) {
            viewport_.frameTook(static_cast<float>(now() - start));
            // While frames follow each other, the readout is smoothed so that it can be read.
            const float weight = scheduler_.isMoving() || isOnGpu_ ? 0.1f : 1.0f;
            frameMilliseconds_ = glm::mix(frameMilliseconds_, viewport_.frameSeconds() * 1000.0f, weight);
        }
        SDL_GL_SwapWindow(context_.window());
    }

    /// Converts the view's size from the window's units to pixels, which differ on a dense display.
    [[nodiscard]] glm::ivec2 viewSizeInPixels() const {
        const glm::ivec2 whole = glm::max(context_.drawableSize(), 1);
        const glm::vec2 share = userInterface_.viewSize() / glm::max(gui::screenSize(), 1.0f);
        return glm::clamp(glm::ivec2(glm::round(share * glm::vec2(whole))), glm::ivec2(1), whole);
    }

    /// Returns whether it has drawn the scene.
    bool drawSceneIfStale(bool lowersResolution) {
        MissionSession* session = workbench_.session();
        const glm::ivec2 size = viewSizeInPixels();
        const bool pictureChanged = scheduler_.takeChange();
        if (userInterface_.coversView()) {
            // Nothing of the scene shows, so it is drawn when it next does.
            sizeAndTime_.reset();
            return false;
        }
        const bool sizeOrTimeChanged = sizeAndTime_.update({size, session != nullptr ? session->frame().time : 0.0});
        const bool needsFullResolution = viewport_.scale() < 1.0f && !lowersResolution;
        if (!pictureChanged && !sizeOrTimeChanged && !needsFullResolution && viewport_.keepsPicture()) return false;

        viewport_.draw(size, lowersResolution, [&](const render::gl::Target& target, glm::ivec2 pixels) {
            if (session == nullptr) return clearWhileLoading();
            session->draw(size, pixels, target);
        });
        for (const std::string& warning : viewport_.takeWarnings())
            workbench_.notifications.notify(warning, base::Severity::Warning);
        return true;
    }

    const render::Context& context_;
    const std::chrono::steady_clock::time_point opened_ = std::chrono::steady_clock::now();
    const bool isOnGpu_;
    const bool mayLowerResolution_;
    Workbench workbench_;
    UserInterface userInterface_;
    SceneViewport viewport_;
    PreferenceKeeper preferenceKeeper_;
    RedrawScheduler scheduler_;
    FrameLimiter limiter_;
    /// A change of these needs a new picture too, but does not count as movement.
    base::ChangeDetector<std::pair<glm::ivec2, double>> sizeAndTime_;
    float frameMilliseconds_ = 0.0f;
};

}  // namespace

void runViewer(const render::Context& context, const WindowOptions& options) {
    PreferenceFile file(userFolder());
    std::vector<std::string> warnings;
    scene::Library library =
        openRememberedLibrary(options.mission, file.values, base::system::installFolders(), warnings);
    if (options.reopensLastMission && !file.values.recent.empty()) {
        WindowOptions last = options;
        last.mission.name = file.values.recent.front();
        try {
            return Viewer(context, library, last, file, warnings).run();
        } catch (const base::InputError& error) {
            warnings.push_back(fmt::format("The last mission cannot be opened. {}", error.what()));
        }
    }
    Viewer(context, library, options, file, warnings).run();
}

}  // namespace app
