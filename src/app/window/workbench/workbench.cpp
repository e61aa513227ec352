#include "app/window/workbench/workbench.h"

#include <fmt/core.h>

#include <utility>

#include "analysis/design/borrow.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/options/command_text.h"
#include "app/window/workbench/mission_actions.h"
#include "app/window/workbench/open_flow.h"
#include "app/window/workbench/rescue_flow.h"
#include "app/window/workbench/save_flow.h"
#include "base/system/paths.h"

namespace app {

Workbench::Workbench(scene::Library& missions, Preferences& remembered, const WindowOptions& options,
                     std::filesystem::path userFolder)
    : library(missions), preferences(remembered), options_(options), userFolder_(std::move(userFolder)) {
    const OpenMission mission(library, options.mission, options.fog.look);
    if (preferences.lastView && preferences.lastView->mission == mission.text.source.fullName() &&
        !options.picture.camera.any() && options.paths.empty())
        resumedView_ = preferences.lastView;
    startOpening({Document(mission.text, mission.given.edits), MissionWatcher(mission.text.source),
                  /*isFromCommandLine=*/true, mission.given.borrowedSky});
}

void Workbench::startOpening(Opening opening) {
    Look look = session_ ? session_->view.look : options_.fog.look;
    look.skyImages.clear();
    look.addSky(opening.borrowedSky);
    requireDrawable(opening.document, look);
    if (session_) opening.editsGivenUp = session_->document.edits();
    // If this mission fails to open, the present one still needs the scene that was on its way.
    reloadsAfterLoad_ = load_ && (reloadsAfterLoad_ || !load_->opening);
    SceneLoader loader(opening.document, look, opening.isFromCommandLine ? options_.mission.gameType : std::nullopt);
    load_ = Load{std::move(loader), std::move(opening)};
}

SessionStart Workbench::sessionStart(const LoadedScene& loaded, const Opening& opening) const {
    const PictureOptions& picture = options_.picture;
    SessionStart start{.view = {.look = options_.fog.look, .fov = picture.fov}, .viewSize = picture.sizeOrDefault()};
    if (opening.isFromCommandLine) {
        start.camera.jumpTo(startingCamera(picture.camera, loaded.scene, opening.document.text()->mission));
        if (resumedView_) start.camera.jumpTo(resumedView_->camera);
        start.camera.walking = resumedView_ && resumedView_->isWalking;
        start.view.look.addSky(opening.borrowedSky);
        start.figure = picture.figure;
        start.time = options_.fog.time;
        start.gameType = options_.mission.gameType;
        return start;
    }
    if (session_) start = {session_->view, FlyCamera(session_->camera.flyingSpeed()), session_->frame().size};
    // A storm, a choice of model and borrowed skies belong to the mission for which they were made.
    start.view.look.skyImages.clear();
    start.view.look.storm.reset();
    start.view.look.model = options_.fog.look.model;
    start.camera.jumpTo(loaded.scene.start);
    return start;
}

void Workbench::finishLoad(Load load) {
    auto loaded = std::make_unique<LoadedScene>(load.loader.take(), options_.picture.tuning.resolve(), ++scenesLoaded_);
    if (!load.opening) return session_->replaceScene(std::move(loaded));

    Opening& opening = *load.opening;
    SessionStart start = sessionStart(*loaded, opening);
    if (session_) session_->autosave.discard();
    session_ = std::make_unique<MissionSession>(std::move(opening.document), std::move(loaded), std::move(start),
                                                opening.watcher, Autosave(userFolder_), notifications);
    if (!opening.isFromCommandLine) notifications.clear();

    if (opening.isFromCommandLine && !options_.paths.empty())
        return openPaths(*this, options_.paths, FolderMissions::Offer);

    const scene::MissionText& text = *session_->document.text();
    reportMissingAssets(text.mission.file, session_->scene().loadReport);
    preferences.addRecent(text.source.fullName());
    offerRescuedEdits(*this);
}

void Workbench::takeInLoad() {
    if (!load_ || !load_->loader.isDone()) return;
    const bool leavesMission = session_ && load_->opening;
    if (leavesMission && (question_ || isUserInDialog)) return;
    const bool hasNewEdits = leavesMission && session_->document.hasUnsavedEdits() &&
                             session_->document.edits() != load_->opening->editsGivenUp;
    if (hasNewEdits && session_->document.isInStep()) return;

    // The question holds the load meanwhile, so that it is dropped if the user stays.
    const auto finished = std::make_shared<Load>(std::move(*load_));
    load_.reset();
    if (hasNewEdits) {
        return askToLeave(
            [this, finished] {
                load_ = std::move(*finished);
                if (load_->opening) load_->opening->editsGivenUp = session_->document.edits();
            },
            /*isUnprompted=*/true);
    }
    try {
        finishLoad(std::move(*finished));
    } catch (const base::InputError& error) {
        if (!session_) throw;
        notifications.notify(error.what(), base::Severity::Error);
    }
}

void Workbench::update(float seconds, bool animates) {
    // Messages wait while the first mission loads, since they are not shown until then.
    if (session_) notifications.advance(seconds);
    if (session_ && animates) session_->advanceTime(seconds);
    if (hasQuit_) return;
    takeInLoad();
    if (!session_) return;
    if (!load_) session_->loadImagesOf(session_->document.sky());
    if (!load_ && !question_ && std::exchange(reloadsAfterLoad_, false)) reload(Reload::Forced);
    if (!load_ && session_->watcher.isDue(seconds)) reload(Reload::IfChanged);
    autosave(seconds);
}

void Workbench::autosave(float seconds) {
    const Document& document = session_->document;
    if (!session_->autosave.isDue(document, seconds)) return;
    const bool lacksRescueFile = !session_->autosave.update(document) && document.hasUnsavedEdits();
    if (lacksRescueFile_.update(lacksRescueFile) && lacksRescueFile)
        notifications.notify("No folder can take a rescue file, so a crash would lose the unsaved edits",
                             base::Severity::Warning);
}

void Workbench::reload(Reload mode) {
    if (load_) {
        reloadsAfterLoad_ = true;
    } else if (session_->reload(library, mode)) {
        load_ = Load{SceneLoader(session_->document, session_->view.look, session_->gameType)};
    }
}

void Workbench::perform(Action action) {
    if (action == Action::Quit) return quit();
    if (action == Action::Reload) return reload(Reload::Forced);
    if (!session_) return;
    switch (action) {
        case Action::Save: return saveOpenMission(*this);
        case Action::Screenshot: return pictureRequests.push_back({});
        case Action::Markers:
            preferences.markers = !preferences.markers;
            return notifications.notify(preferences.markers ? "Markers on" : "Markers off");
        default: return performOnMission(*session_, action);
    }
}

void Workbench::askToLeave(const std::function<void()>& leave, bool isUnprompted) {
    question_.reset();
    if (!session_ || !session_->document.hasUnsavedEdits()) return leave();
    const Document& document = session_->document;
    ask({.title = "Unsaved edits",
         .paragraphs = {fmt::format("{}Save the changes to {}?", isUnprompted ? "The next mission is ready. " : "",
                                    document.text()->source.name()),
                        "Save writes " + base::labelOf(document.savePath()) + '.'},
         .choices = {{Answer::Save, "Save"}, {Answer::Discard, "Discard"}, {Answer::Cancel, "Cancel"}},
         .discardsByKey = !isUnprompted,
         .onAnswer = [this, leave](Answer answer, const Question&) {
             if (answer == Answer::Save) saveOpenMission(*this, {.thenLeave = leave});
             if (answer == Answer::Discard) leave();
         }});
}

void Workbench::answer(Answer answer) {
    const std::optional<Question> question = std::exchange(question_, {});
    try {
        if (question) question->onAnswer(answer, *question);
    } catch (const base::InputError& error) {
        notifications.notify(error.what(), base::Severity::Error);
    }
}

void Workbench::open(const scene::MissionSource& source) {
    try {
        askToLeave([this, source] {
            // The source may have been listed before its archive last changed, as by the save that came just now.
            MissionWatcher watcher(source);
            library.forgetFolders();
            scene::MissionText text(source.file.archive ? library.sourceOf(vfs::listedAgain(source.file)) : source);
            startOpening({Document(std::move(text)), std::move(watcher)});
        });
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

std::string Workbench::command() const {
    const scene::MissionSource& source = session_->document.text()->source;
    MissionOptions mission{source.bundled ? source.name() : source.fullName(), library.games(),
                           session_->document.edits(), source.engine, session_->gameType};
    if (const auto& archive = session_->watcher.formerArchive) mission.games.push_back(*archive);
    const formats::Object& sky = session_->document.sky();
    if (const auto images = session_->view.look.settings(sky).skyImages; images && !images->foundWith.empty()) {
        // Only borrowing again finds these images. It sets other fields too, so each of those is given its value here.
        mission.lenders.skyFrom = images->foundWith;
        for (const scene::SkyField& field : scene::skyFields()) {
            if (field.part != scene::SkyPart::Other)
                putEdit(mission.edits, {field.name, analysis::borrowedValue(sky, field)});
        }
    }
    return formatCommand(mission, session_->document.sky(), session_->look(), session_->frame(), options_.picture);
}

}  // namespace app
