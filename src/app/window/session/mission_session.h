// Everything that belongs to the one open mission. Opening another mission replaces this object whole, so nothing of
// the last one can linger; only what is in a SessionStart carries over. It knows nothing of SDL or of widgets.
#pragma once

#include <set>

#include "analysis/design/soft_mist.h"
#include "app/mission/autosave.h"
#include "app/mission/mission_watcher.h"
#include "app/picture/drawing.h"
#include "app/window/session/fly_camera.h"
#include "app/window/session/loaded_scene.h"
#include "app/window/session/notifications.h"

namespace app {

/// The user's choices about the view, which are no part of the mission.
struct ViewState {
    Look look{};
    float fov = render::Frame().fov;                 ///< Degrees, across the width.
    float split = 0.5f;                              ///< The left side's share of a split view.
    float stormSeconds = 6.0f;                       ///< How long the next storm takes to come or go.
    float airHeight = analysis::ObserverGrid().air;  ///< The metres that the sight maps' observers fly up.
    /// The models whose curves are plotted over that of the model in force.
    std::set<std::string, std::less<>> plottedModels{};
};

/// At a zoom of 1, a sight map shows all its observers. One step of the wheel multiplies it by `mapZoomStep`.
inline constexpr base::Interval mapZooms{0.5f, 16.0f};
inline constexpr float mapZoomStep = 1.25f;

/// What the user has asked about sight in this mission. A map goes by its target's title.
struct SightState {
    std::optional<analysis::Target> ownTarget{};  ///< It gets a map besides the default targets.
    std::vector<analysis::Wish> pinnedWishes{};   ///< Each has one target, and its pin is at its first eye.
    bool limitsReach = false;
    float reach = 300.0f;  ///< Metres.
    float mapZoom = 1.0f;
    std::map<std::string, glm::vec2> mapPans{};  ///< The metres by which each map has been moved.
    std::string onlyMap{};                       ///< The map that is shown alone, if there is one.
};

/// What a session starts from: the command line for the first one, and the last session for any other.
struct SessionStart {
    ViewState view{};
    FlyCamera camera{};
    glm::ivec2 viewSize = render::Frame().size;
    std::optional<glm::vec3> figure{};
    double time = 0.0;
    std::optional<std::string> gameType{};
};

/// All that the picture depends on, apart from its size and the time. The window draws the scene again when it changes.
struct PictureKey {
    size_t sceneId = 0;
    PictureSettings settings{};
    render::Frame frame{};

    bool operator==(const PictureKey&) const = default;
};

class MissionSession {
public:
    /// `notifications` must outlive this.
    MissionSession(Document opened, std::unique_ptr<LoadedScene> loaded, SessionStart start, MissionWatcher fileWatcher,
                   Autosave unsavedCopy, Notifications& notifications);

    Document document;
    Edits preview;      ///< These edits are shown, but are no part of the document.
    Edits nextPreview;  ///< A widget sets this in each frame in which it wants a preview, for the frame after.
    std::shared_ptr<const scene::SkyImages> previewSky;  ///< The images of a sky that the preview names.
    const formats::Object skyAtOpening;                  ///< As the file had it when the mission was opened.
    Autosave autosave;
    MissionWatcher watcher;
    std::vector<base::Diagnostic> saveNotes;  ///< What the user should know of the last save.
    /// For each borrowed sky by its material list, what the mapper must do about its files. A save repeats that.
    std::map<std::string, std::vector<base::Diagnostic>> skyFileNotes;
    std::filesystem::path retailArchiveToChange;  ///< The user has agreed to this one, and is not asked again.
    ViewState view;
    FlyCamera camera;
    std::optional<glm::vec3> figure;  ///< See render::Frame.
    SightState sight;
    /// The user's choice, which the scene follows when it is next loaded. Without it, the mission's default.
    std::optional<std::string> gameType;
    /// The visibility that each fog volume had when the user turned it off. The Sky keeps its heights meanwhile.
    std::array<float, fog::maxVolumes> lastVolumeVisibility{};
    std::optional<analysis::SoftMist> mist;  ///< What its sliders show while the volumes are not those of a mist.

    /// Lets the scene's time pass, which moves clouds, water and storms.
    void advanceTime(float seconds) { time_ += seconds; }
    /// Reads the mission's file again, and returns whether the scene must be loaded again too.
    bool reload(scene::Library& library, Reload mode);
    void replaceScene(std::unique_ptr<LoadedScene> loaded);
    /// Draws into `target`. `viewSize` is the view's size in the window, and `pixels` that of its picture.
    void draw(glm::ivec2 viewSize, glm::ivec2 pixels, const render::gl::Target& target);
    /// Draws the scene with other settings than the view's.
    void draw(const PictureSettings& settings, const render::Frame& frame, const render::gl::Target& target);
    /// Loads the images that a Sky names, unless they are there already. An undo or a restored edit can name a sky
    /// that the scene was not loaded with.
    void loadImagesOf(const formats::Object& sky);
    /// Moves the camera to the mission's next Camera object.
    void goToNextCamera();
    void notify(const std::string& text, base::Severity severity = base::Severity::Note) {
        notifications_.notify(text, severity);
    }

    [[nodiscard]] const scene::Scene& scene() const { return loaded_->scene; }
    [[nodiscard]] size_t sceneId() const { return loaded_->id; }
    [[nodiscard]] const scene::RayCaster& rays() const { return loaded_->rays; }
    [[nodiscard]] ViewshedMaps& viewshedMaps() { return loaded_->viewshedMaps; }
    [[nodiscard]] WishSolver& wishSolver() { return loaded_->wishSolver; }
    [[nodiscard]] const std::vector<analysis::Place>& places() const { return places_; }

    /// Returns the document's Sky with the preview applied.
    [[nodiscard]] formats::Object sky() const { return scene::withEdits(document.sky(), preview); }
    /// Returns the view's look, with each model's own settings and with the preview's sky.
    [[nodiscard]] Look look() const;
    [[nodiscard]] render::Settings settings() const { return look().settings(sky()); }
    [[nodiscard]] render::Frame frame() const { return {camera.pose(), view.fov, viewSize_, time_, figure}; }
    [[nodiscard]] PictureKey pictureKey() const;
    /// Returns the side of a split view that lies at that share of its width.
    [[nodiscard]] std::optional<ComparisonSide> sideAt(float share) const;
    [[nodiscard]] bool isStormMoving() const;
    /// Says why the file on disk is not the one shown, or is empty.
    [[nodiscard]] const std::string& fileError() const { return fileError_; }

private:
    Notifications& notifications_;
    std::unique_ptr<LoadedScene> loaded_;
    std::vector<analysis::Place> places_;
    glm::ivec2 viewSize_;
    double time_;  ///< Seconds.
    size_t cameraIndex_;
    std::string fileError_;
};

/// Throws base::InputError if the document's fog cannot be drawn with that look.
void requireDrawable(const Document& document, const Look& look);

}  // namespace app
