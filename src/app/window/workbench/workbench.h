// Opens, reloads, saves and leaves missions. It holds the one MissionSession, and what outlasts any session. It knows
// nothing of SDL or of widgets, but needs a current GL context.
#pragma once

#include <functional>

#include "app/options/options.h"
#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"
#include "app/window/workbench/preferences.h"
#include "app/window/workbench/scene_loader.h"

namespace app {

class Workbench {
public:
    /// Starts loading the mission that `options` names, and throws base::InputError if that cannot be read. Autosaved
    /// copies go below `userFolder`. The arguments that are references must outlive this.
    Workbench(scene::Library& missions, Preferences& remembered, const WindowOptions& options,
              std::filesystem::path userFolder);

    scene::Library& library;
    Preferences& preferences;
    Notifications notifications;

    /// Takes in a finished load, watches the file and autosaves. The scene's time passes only if it `animates`. This
    /// throws only if the very first scene cannot be made.
    void update(float seconds, bool animates = true);
    /// Performs an action that concerns the mission, and ignores those that concern the window.
    void perform(Action action);

    // If there are unsaved edits, each of these asks about them first; see `hasQuestion`.
    void open(const std::string& mission);
    void open(const scene::MissionSource& source);
    void quit();

    enum class Answer { Save, Discard, Cancel };
    /// Whether the user must now say what becomes of the unsaved edits.
    [[nodiscard]] bool hasQuestion() const { return static_cast<bool>(afterAnswer_); }
    void answer(Answer answer);
    [[nodiscard]] bool hasQuit() const { return hasQuit_; }

    /// Saves to `path`, or else where Document::save puts the mission, and notifies the user of the outcome.
    bool save(const std::filesystem::path& path = {});

    /// Returns null until the first load is done. The pointer holds until the next `update`.
    [[nodiscard]] MissionSession* session() const { return session_.get(); }
    /// Returns null unless a load is under way.
    [[nodiscard]] const scene::Progress* progress() const { return load_ ? &load_->loader.progress() : nullptr; }
    /// Returns the command line that gives the present view again. There must be a session.
    [[nodiscard]] std::string command() const;

private:
    struct Load {
        SceneLoader loader;
        /// The mission that is being opened. Without one, the present mission's scene is being loaded again.
        std::optional<Document> document{};
        bool isFromCommandLine = false;
    };

    void startOpening(Document document, bool isFromCommandLine);
    void finishLoad(Load load);
    [[nodiscard]] SessionStart sessionStart(const LoadedScene& loaded, const Document& document,
                                            bool isFromCommandLine) const;
    void reload(Reload mode);
    void askToLeave(std::function<void()> then);

    const WindowOptions& options_;
    std::filesystem::path userFolder_;
    std::unique_ptr<MissionSession> session_;
    std::optional<Load> load_;
    size_t scenesLoaded_ = 0;
    std::function<void()> afterAnswer_;
    bool hasQuit_ = false;
};

}  // namespace app
