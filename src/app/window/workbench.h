// The window's state and what can be done to it: the open mission, its scene, the camera and the look. It knows nothing
// of SDL or of widgets, but needs a current GL context.
#pragma once

#include <functional>
#include <future>
#include <set>

#include "analysis/fit/fit.h"
#include "app/document.h"
#include "app/request.h"
#include "app/rescue.h"
#include "app/window/action.h"
#include "app/window/fly_camera.h"
#include "app/window/preferences.h"
#include "app/window/sight_watch.h"
#include "render/renderer.h"
#include "scene/rays/ray_caster.h"

namespace app {

class Workbench {
public:
    struct Message {
        std::string text;
        base::Severity severity = base::Severity::Note;
        double until = 0.0;  ///< On the workbench's clock.
    };

    /// Starts loading the request's mission. Throws base::InputError if that cannot be read.
    /// Unsaved edits are kept below `userFolder`; opened missions and added games go into `remembered`.
    Workbench(scene::Library& library, const Request& request, const std::filesystem::path& userFolder,
              Preferences& remembered);

    /// Takes in a finished load, and watches the file. Throws only if the very first scene cannot be made.
    /// The scene's own time passes only if it `animates`.
    void update(float seconds, bool animates = true);
    /// Those that concern the mission or the look; it ignores the rest.
    void perform(Action action);
    /// `size` is the view's, and `pixels` that of its picture.
    void draw(glm::ivec2 size, glm::ivec2 pixels);

    /// All that the picture depends on, but its size and the time.
    struct Subject {
        std::string words;
        std::shared_ptr<const scene::MissionText> text;
        size_t loads = 0;

        bool operator==(const Subject&) const = default;
    };
    [[nodiscard]] Subject subject() const;
    [[nodiscard]] bool isStormMoving() const {
        return look.storm && time_ <= look.storm->startTime + look.storm->seconds;
    }

    /// Each asks first if there are unsaved edits: see `hasQuestion`.
    void open(const std::string& mission);
    void open(const scene::MissionSource& source);
    void quit();

    /// A game or mod folder, whose assets show at once. Says how it went.
    void addGame(const std::filesystem::path& folder);
    void removeGame(const std::filesystem::path& folder);

    /// To that file, or else where Document::save puts it. Says how it went.
    bool save(const std::filesystem::path& path = {});
    /// For when the window must close unasked: where the unsaved edits are, if there are any.
    std::optional<std::filesystem::path> rescueEdits() { return rescue_.follow(document); }

    enum class Answer { Save, Discard, Cancel };
    /// Whether the user must now say what becomes of the unsaved edits.
    [[nodiscard]] bool hasQuestion() const { return static_cast<bool>(afterAnswer_); }
    void answer(Answer answer);

    void startStorm(float target);
    /// Gives that model the settings that bring it nearest to the mission's own fog from the camera, and shows it.
    /// Unset, with a message, if there is nothing to fit to.
    std::optional<analysis::Fit> fit(const std::string& model);
    [[nodiscard]] bool hasMirrors() const;
    void setMirrors(bool on);
    void say(const std::string& text, base::Severity severity = base::Severity::Note);

    [[nodiscard]] bool hasQuit() const { return hasQuit_; }
    /// Null until the first load is done.
    [[nodiscard]] const scene::Scene* scene() const { return scene_.get(); }
    /// Of that scene.
    [[nodiscard]] const scene::RayCaster& rays() const { return *rays_; }
    [[nodiscard]] const std::vector<analysis::Place>& places() const { return places_; }
    [[nodiscard]] SightWatch& sight() { return *sight_; }
    /// Null unless a load is under way.
    [[nodiscard]] const scene::Progress* progress() const { return load_ ? load_->progress.get() : nullptr; }
    [[nodiscard]] const scene::Library& library() const { return library_; }
    [[nodiscard]] render::Frame frame() const;
    /// The document's, with the preview.
    [[nodiscard]] formats::Object sky() const { return scene::withEdits(document.sky(), preview); }
    [[nodiscard]] render::Settings settings() const { return look.settings(sky()); }
    /// The words of the side of a split view that lies at that share of its width.
    [[nodiscard]] std::optional<std::string> sideAt(float share) const {
        return look.isSplit() ? std::optional(share < split ? look.comparison->left : look.comparison->right)
                              : std::nullopt;
    }
    [[nodiscard]] std::string title() const;
    /// The command line that gives this view again.
    [[nodiscard]] std::string command() const;
    [[nodiscard]] const std::optional<Message>& message() const { return message_; }
    /// Why the file on disk is not the one shown, or "".
    [[nodiscard]] const std::string& fileError() const { return fileError_; }

    Document document;
    Preferences& preferences;
    Edits preview;  ///< Shown, but no part of the document.
    Look look;
    FlyCamera camera;
    std::optional<glm::vec3> figure;              ///< See render::Frame.
    std::optional<analysis::Target> sightTarget;  ///< Besides the flags.
    std::set<std::string, std::less<>> plotted;   ///< Models whose curves lie over that of the one in force.
    float fov;
    float split = 0.5f;
    float stormSeconds = 6.0f;

private:
    struct Load {
        /// Set when another mission is being opened; otherwise the present one is being built again.
        std::optional<Document> document;
        std::shared_ptr<scene::Progress> progress;
        std::future<scene::Scene> scene;
    };

    void startLoad(std::optional<Document> other);
    void finishLoad();
    void watchFile(bool forced);
    void leave(std::function<void()> then);
    void nextComparison();
    bool setGames(const std::vector<std::filesystem::path>& games);
    void rememberMission();

    scene::Library& library_;
    const Request& request_;
    /// The archive that the mission was saved out of, which still holds its assets.
    std::optional<std::filesystem::path> leftArchive_;
    std::unique_ptr<scene::Scene> scene_;
    std::unique_ptr<scene::RayCaster> rays_;
    std::unique_ptr<SightWatch> sight_;
    std::vector<analysis::Place> places_;
    std::unique_ptr<render::Renderer> renderer_;
    std::optional<Load> load_;
    std::function<void()> afterAnswer_;
    std::optional<Message> message_;
    std::string fileError_;
    Rescue rescue_;
    size_t fingerprint_ = 0;
    glm::ivec2 size_;
    double time_;  ///< The scene's.
    double clock_ = 0.0;
    size_t loads_ = 0;
    double nextWatch_ = 0.0;
    size_t observer_ = 0;
    bool hasQuit_ = false;
};

}  // namespace app
