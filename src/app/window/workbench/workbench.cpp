#include "app/window/workbench/workbench.h"

#include <fmt/core.h>

#include <utility>

#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/options/command_text.h"
#include "app/window/workbench/mission_actions.h"
#include "base/system/paths.h"

namespace app {

Workbench::Workbench(scene::Library& missions, Preferences& remembered, const WindowOptions& options,
                     std::filesystem::path userFolder)
    : library(missions), preferences(remembered), options_(options), userFolder_(std::move(userFolder)) {
    startOpening(Document(OpenMission(library, options.mission, options.fog.look).text, options.mission.edits), true);
}

void Workbench::startOpening(Document document, bool isFromCommandLine) {
    requireDrawable(document, session_ ? session_->view.look : options_.fog.look);
    SceneLoader loader(document);
    load_ = Load{std::move(loader), std::move(document), isFromCommandLine};
}

SessionStart Workbench::sessionStart(const LoadedScene& loaded, const Document& document,
                                     bool isFromCommandLine) const {
    const PictureOptions& picture = options_.picture;
    SessionStart start{.view = {.look = options_.fog.look, .fov = picture.fov}, .viewSize = picture.sizeOrDefault()};
    if (isFromCommandLine) {
        start.camera.jumpTo(startingCamera(picture.camera, loaded.scene, document.text()->mission));
        start.figure = picture.figure;
        start.time = options_.fog.time;
        return start;
    }
    if (session_) start = {session_->view, FlyCamera(session_->camera.flyingSpeed()), session_->frame().size};
    // A storm and a choice of model belong to the mission for which they were made.
    start.view.look.storm.reset();
    start.view.look.model = options_.fog.look.model;
    start.camera.jumpTo(loaded.scene.start);
    return start;
}

void Workbench::finishLoad(Load load) {
    auto loaded = std::make_unique<LoadedScene>(load.loader.take(), options_.picture.tuning.resolve(), ++scenesLoaded_);
    if (!load.document) return session_->replaceScene(std::move(loaded));

    SessionStart start = sessionStart(*loaded, *load.document, load.isFromCommandLine);
    if (session_) session_->autosave.discard();
    session_ = std::make_unique<MissionSession>(std::move(*load.document), std::move(loaded), std::move(start),
                                                Autosave(userFolder_), notifications);
    if (!load.isFromCommandLine) notifications.clear();

    const scene::MissionText& text = *session_->document.text();
    reportMissingAssets(text.mission.file, session_->scene().loadReport);
    preferences.addRecent(text.source.fullName());
    if (const auto path = session_->autosave.findEarlierCopy(text.source.name()))
        notifications.notify("Edits that were never saved are in " + base::labelOf(*path), base::Severity::Warning);
}

void Workbench::update(float seconds, bool animates) {
    // Messages wait while the first mission loads, since they are not shown until then.
    if (session_) notifications.advance(seconds);
    if (session_ && animates) session_->advanceTime(seconds);
    if (load_ && load_->loader.isDone()) {
        Load finished = std::move(*load_);
        load_.reset();
        try {
            finishLoad(std::move(finished));
        } catch (const base::InputError& error) {
            if (!session_) throw;
            notifications.notify(error.what(), base::Severity::Error);
        }
    }
    if (!session_) return;
    if (!load_ && session_->watcher.isDue(seconds)) reload(Reload::IfChanged);
    if (!session_->document.isInStep() && !hasQuit_) session_->autosave.update(session_->document);
}

void Workbench::reload(Reload mode) {
    if (session_->reload(library, mode)) load_ = Load{SceneLoader(session_->document)};
}

void Workbench::perform(Action action) {
    if (action == Action::Quit) return quit();
    if (!session_) return;
    switch (action) {
        case Action::Save: save(); return;
        case Action::Reload:
            if (!load_) reload(Reload::Forced);
            return;
        case Action::Markers:
            preferences.markers = !preferences.markers;
            return notifications.notify(preferences.markers ? "Markers on" : "Markers off");
        default: return performOnMission(*session_, action);
    }
}

void Workbench::askToLeave(std::function<void()> then) {
    afterAnswer_ = std::move(then);
    if (!session_ || !session_->document.hasUnsavedEdits()) answer(Answer::Discard);
}

void Workbench::answer(Answer answer) {
    const std::function<void()> then = std::exchange(afterAnswer_, {});
    if (!then || answer == Answer::Cancel || (answer == Answer::Save && !save())) return;
    try {
        then();
    } catch (const base::InputError& error) {
        notifications.notify(error.what(), base::Severity::Error);
    }
}

void Workbench::open(const scene::MissionSource& source) {
    askToLeave([this, source] { startOpening(Document(scene::MissionText(source)), false); });
}

void Workbench::open(const std::string& mission) {
    try {
        library.forgetFolders();
        // An archive of several missions joins the list, and its first one opens.
        const std::vector<scene::MissionSource> added = library.addArchive(mission);
        open(added.empty() ? library.find(mission) : added.front());
    } catch (const base::InputError& error) {
        notifications.notify(error.what(), base::Severity::Error);
    }
}

void Workbench::quit() {
    askToLeave([this] {
        hasQuit_ = true;
        if (session_) session_->autosave.discard();
    });
}

bool Workbench::save(const std::filesystem::path& path) {
    Document& document = session_->document;
    try {
        const vfs::File before = document.text()->source.file;
        const Saved saved = path.empty() ? document.save() : document.saveAs(path);
        if (before.archive && !saved.file.archive) session_->watcher.formerArchive = before.diskPath;
        notifications.notify(saved.message);
        logLine(saved.message);
        preferences.addRecent(document.text()->source.fullName());
        for (const std::string& loss : saved.losses)
            notifications.notify(saved.message + ". But " + loss, base::Severity::Warning);
        // The archive's entries have moved, so it is listed again before anything else is read from it.
        if (saved.file.archive) reload(Reload::IfChanged);
        return true;
    } catch (const base::InputError& error) {
        notifications.notify(fmt::format("Not saved. {}. Save as, in the panel, can put it elsewhere.", error.what()),
                             base::Severity::Error);
        return false;
    }
}

std::string Workbench::command() const {
    const scene::MissionSource& source = session_->document.text()->source;
    MissionOptions mission{source.bundled ? source.name() : source.fullName(), library.games(),
                           session_->document.edits()};
    if (const auto& archive = session_->watcher.formerArchive) mission.games.push_back(*archive);
    return formatCommand(mission, session_->view.look, session_->frame(), options_.picture);
}

}  // namespace app
