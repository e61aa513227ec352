#include "app/window/session/mission_session.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/check/field_values.h"
#include "app/console/output.h"

namespace app {

MissionSession::MissionSession(Document opened, std::unique_ptr<LoadedScene> loaded, SessionStart start,
                               MissionWatcher fileWatcher, Autosave unsavedCopy, Notifications& notifications)
    : document(std::move(opened)),
      skyAtOpening(scene::skyObject(document.text()->mission)),
      autosave(std::move(unsavedCopy)),
      watcher(std::move(fileWatcher)),
      view(std::move(start.view)),
      camera(start.camera),
      figure(start.figure),
      gameType(std::move(start.gameType)),
      notifications_(notifications),
      loaded_(std::move(loaded)),
      places_(analysis::findPlaces(document.text()->mission, scene())),
      viewSize_(start.viewSize),
      time_(start.time),
      cameraIndex_(std::ranges::find(scene().cameras, camera.pose()) - scene().cameras.begin()) {}

bool MissionSession::reload(scene::Library& library, Reload mode) {
    try {
        const std::optional<Document::Change> change = watcher.reload(document, library, mode);
        if (!change) return false;
        fileError_.clear();
        places_ = analysis::findPlaces(document.text()->mission, scene());
        if (change != Document::Change::None) {
            notify("Reloaded " + document.text()->source.name() +
                   (document.edits().empty() ? "" : "; your unsaved edits still apply"));
        }
        if (change != Document::Change::Scene && mode != Reload::Forced) return false;
        requireDrawable(document, view.look);
        return true;
    } catch (const base::InputError& error) {
        if (fileError_ != error.what()) report(error.diagnostic());
        fileError_ = error.what();
        return false;
    }
}

void MissionSession::replaceScene(std::unique_ptr<LoadedScene> loaded) {
    loaded_ = std::move(loaded);
    // The mission's files may have changed, so a sky is kept only if nobody but its lender can supply it. Once the
    // borrowing is saved, the scene has the sky as the game would find it.
    std::erase_if(view.look.skyImages, [&](const auto& entry) {
        const auto& [list, images] = entry;
        const bool isFound = !scene::findSkyFiles(document.text()->source, list).found.empty();
        // Its notes may call it missing.
        if (isFound && images->ids.standInClouds) skyFileNotes.erase(list);
        return isFound || images->foundWith.empty() || scene().hasSky(list);
    });
    places_ = analysis::findPlaces(document.text()->mission, scene());
}

void MissionSession::draw(glm::ivec2 viewSize, glm::ivec2 pixels, const render::gl::Target& target) {
    viewSize_ = viewSize;
    render::Frame drawn = frame();
    drawn.size = pixels;
    draw(pictureKey().settings, drawn, target);
}

void MissionSession::draw(const PictureSettings& settings, const render::Frame& frame,
                          const render::gl::Target& target) {
    drawPicture(loaded_->renderer, settings, frame, target);
    for (const std::string& warning : loaded_->renderer.takeWarnings()) notify(warning, base::Severity::Warning);
}

void MissionSession::loadImagesOf(const formats::Object& sky) {
    const std::string list = scene::readSkyBox(sky).materialList;
    if (scene().hasSky(list) || view.look.skyImages.contains(list)) return;
    scene::SkyImages images{{list}, {}};
    std::vector<base::Diagnostic> problems;
    try {
        images = scene::loadSkyImages(*document.text(), list, problems);
    } catch (const base::InputError& error) {
        problems.push_back(error.diagnostic());
    }
    for (const base::Diagnostic& problem : problems)
        notify(problem.file + ": " + problem.message, base::Severity::Warning);
    if (images.ids.standInClouds && problems.empty())
        notify("The sky " + list + " was not found, so a stand-in shows", base::Severity::Warning);
    view.look.addSky(std::make_shared<const scene::SkyImages>(std::move(images)));
}

void MissionSession::goToNextCamera() {
    const std::vector<scene::Pose>& cameras = scene().cameras;
    if (cameras.empty()) return notify("This mission has no observer cameras");
    cameraIndex_ = cameraIndex_ + 1 < cameras.size() ? cameraIndex_ + 1 : 0;
    camera.jumpTo(cameras[cameraIndex_]);
    camera.walking = false;
    notify(fmt::format("Observer {} of {}", cameraIndex_ + 1, cameras.size()));
}

Look MissionSession::look() const {
    Look whole = view.look;
    whole.modelSettings = document.state().modelSettings;
    whole.addSky(previewSky);
    return whole;
}

PictureKey MissionSession::pictureKey() const {
    PictureKey key{sceneId(), resolveLook(look(), document.text()->mission, sky(), view.split), frame()};
    key.frame.size = {};
    key.frame.time = 0.0;
    return key;
}

std::optional<ComparisonSide> MissionSession::sideAt(float share) const {
    const std::optional<Comparison>& comparison = view.look.comparison;
    if (!comparison || !view.look.isSplit()) return {};
    return share < view.split ? comparison->left : comparison->right;
}

bool MissionSession::isStormMoving() const {
    const std::optional<fog::Storm>& storm = view.look.storm;
    return storm && time_ <= storm->startTime + storm->seconds;
}

void requireDrawable(const Document& document, const Look& look) {
    analysis::requireDrawable(document.sky(), look.distances, document.text()->mission.file);
}

}  // namespace app
