// Opens, reloads and leaves missions. It holds the one MissionSession, and what outlasts any session. It knows nothing
// of SDL or of widgets, but needs a current GL context.
#pragma once

#include "app/options/options.h"
#include "app/window/session/mission_session.h"
#include "app/window/session/pictures.h"
#include "app/window/workbench/action.h"
#include "app/window/workbench/preferences.h"
#include "app/window/workbench/question.h"
#include "app/window/workbench/scene_loader.h"

namespace app {

class Workbench {
public:
    /// Starts loading the mission that `options` names, and throws base::InputError if that cannot be read. Rescue
    /// files go below `userFolder`. The arguments that are references must outlive this.
    Workbench(scene::Library& missions, Preferences& remembered, const WindowOptions& options,
              std::filesystem::path userFolder);

    scene::Library& library;
    Preferences& preferences;
    Notifications notifications;
    /// Set this while a dialog or a menu is open. It is about the present mission, so the next one waits for it.
    bool isUserInDialog = false;
    /// The window saves these pictures with its next frame.
    std::vector<PictureRequest> pictureRequests;
    /// The missions and archives that the user has added to the gallery, the latest first.
    std::vector<std::string> addedLenders;

    /// Takes in a finished load, watches the file and autosaves. The scene's time passes only if it `animates`. This
    /// throws only if the very first scene cannot be made.
    void update(float seconds, bool animates = true);
    /// Performs an action that concerns the mission, and ignores those that concern the window.
    void perform(Action action);
    /// Reads the mission's file again, and loads its scene again if need be. That waits for any load under way.
    void reload(Reload mode);

    // If there are unsaved edits, each of these asks about them first. The present mission can be edited while the next
    // one loads, and is then asked about again.
    void open(const scene::MissionSource& source);
    void quit();
    [[nodiscard]] bool hasQuit() const { return hasQuit_; }

    /// Replaces any open question, which counts as cancelled.
    void ask(Question question) { question_ = std::move(question); }
    /// Returns null unless the user must now answer something.
    [[nodiscard]] Question* question() { return question_ ? &*question_ : nullptr; }
    void answer(Answer answer);

    /// Returns null until the first load is done. The pointer holds until the next `update`.
    [[nodiscard]] MissionSession* session() const { return session_.get(); }
    /// Returns null unless a load is under way.
    [[nodiscard]] const scene::Progress* progress() const { return load_ ? &load_->loader.progress() : nullptr; }
    /// Returns where the user was when the window last closed, if this run goes on from there: it has the same mission,
    /// and the command line names no camera.
    [[nodiscard]] const std::optional<LastView>& resumedView() const { return resumedView_; }
    /// Returns the command line that gives the present view again. There must be a session.
    [[nodiscard]] std::string command() const;

private:
    /// A mission that is being opened.
    struct Opening {
        Document document;
        MissionWatcher watcher;
        bool isFromCommandLine = false;
        std::shared_ptr<const scene::SkyImages> borrowedSky{};  ///< From `--sky-from`.
        Edits editsGivenUp{};  ///< Those of the present mission that the user has agreed to lose.
    };

    struct Load {
        SceneLoader loader;
        std::optional<Opening> opening{};  ///< Without it, the present mission's scene is being loaded again.
    };

    void startOpening(Opening opening);
    void takeInLoad();
    void finishLoad(Load load);
    [[nodiscard]] SessionStart sessionStart(const LoadedScene& loaded, const Opening& opening) const;
    void autosave(float seconds);
    /// Calls `leave` when the edits are saved or given up, which may be at once or never.
    void askToLeave(const std::function<void()>& leave, bool isUnprompted = false);

    const WindowOptions& options_;
    std::filesystem::path userFolder_;
    std::optional<LastView> resumedView_;
    std::unique_ptr<MissionSession> session_;
    std::optional<Load> load_;
    std::optional<Question> question_;
    size_t scenesLoaded_ = 0;
    bool reloadsAfterLoad_ = false;
    base::ChangeDetector<bool> lacksRescueFile_;
    bool hasQuit_ = false;
};

}  // namespace app
