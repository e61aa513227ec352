#include "app/window/workbench/save_flow.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "app/console/output.h"
#include "app/mission/new_mission.h"
#include "app/mission/save_notes.h"
#include "base/system/file_system.h"
#include "base/text.h"
#include "scene/load/folders.h"

namespace app {
namespace {

void finishSave(Workbench& workbench, const vfs::File& before, const Saved& saved,
                const std::function<void()>& thenLeave) {
    MissionSession& session = *workbench.session();
    const Document& document = session.document;
    if (before.archive && !saved.file.archive) session.watcher.formerArchive = before.diskPath;
    workbench.preferences.addRecent(document.text()->source.fullName());
    session.autosave.update(document);

    std::vector<base::Diagnostic> notes = notesOnSave(saved, *document.text(), workbench.library.games());
    if (const std::vector<std::string> models = document.modelsLeftOut(); !models.empty()) {
        notes.push_back({saved.file.label(), 0, base::Severity::Warning, "",
                         fmt::format("the settings of {} are not saved, because the fog models share fields and a "
                                     "mission has room for one value of each.",
                                     fmt::join(models, " and "))});
    }
    if (auto ofSky = session.skyFileNotes.extract(scene::readSkyBox(document.sky()).materialList))
        notes.insert(notes.end(), ofSky.mapped().begin(), ofSky.mapped().end());
    report(notes);
    logLine(saved.message);
    session.saveNotes = notes;
    workbench.notifications.notify(saved.message, notes);
    // The archive's entries have moved, so it is listed again before anything else is read from it.
    if (saved.file.archive) workbench.reload(Reload::IfChanged);

    if (!thenLeave) return;
    if (notes.empty()) return thenLeave();
    Question question{.title = "Saved",
                      .paragraphs = {saved.message + '.'},
                      .choices = {{Answer::Continue, "Go on"}, {Answer::Cancel, "Stay here"}},
                      .onAnswer = [thenLeave](Answer answer, const Question&) {
                          if (answer == Answer::Continue) thenLeave();
                      }};
    for (const base::Diagnostic& note : notes) question.paragraphs.push_back(base::capitalised(note.message));
    workbench.ask(std::move(question));
}

void writeMission(Workbench& workbench, const SaveRequest& request) {
    Document& document = workbench.session()->document;
    const vfs::File before = document.text()->source.file;
    Saved saved;
    try {
        saved = document.save(request.path, {request.removesByteOrderMark});
    } catch (const base::InputError& error) {
        return workbench.notifications.notify(
            fmt::format("Not saved. {}. Save as, in the panel, can put it elsewhere.", error.what()),
            base::Severity::Error);
    }
    finishSave(workbench, before, saved, request.thenLeave);
}

void writeNewMission(Workbench& workbench, const SaveRequest& request, Question question) {
    Document& document = workbench.session()->document;
    std::string name(base::trimmed(question.missionName.value_or("")));
    if (scene::isMissionName(name)) name.resize(name.size() - 4);
    Saved saved;
    try {
        saved = saveAsNewMission(document, name, {request.removesByteOrderMark});
    } catch (const base::InputError& error) {
        question.problem = fmt::format("Not saved. {}.", error.what());
        return workbench.ask(std::move(question));
    }
    // The new mission finds its assets in the game, so it does not need its former archive.
    finishSave(workbench, {}, saved, request.thenLeave);
    // A forced reload lists the game's missions again.
    if (!request.thenLeave) workbench.reload(Reload::Forced);
}

void askAboutRetailArchive(Workbench& workbench, const SaveRequest& request) {
    const scene::MissionSource& source = workbench.session()->document.text()->source;
    const std::string archive = scene::nameOf(request.path);
    const bool isOwn = base::isSameFile(request.path, source.file.diskPath);
    Question question{.title = "One of the game's own archives"};
    question.paragraphs = {
        isOwn ? fmt::format(
                    "{} comes with the game. If you change it, your {} is no longer the one that other players have.",
                    archive, source.name())
              : fmt::format("{} comes with the game. Saving here replaces it whole, with all the files that the game "
                            "needs from it.",
                            archive),
        "A new mission keeps the same terrain, and leaves the game's own files as they are."};
    question.choices = {{Answer::SaveAsNewMission, "Save as a new mission"},
                        {Answer::Save, (isOwn ? "Change " : "Replace ") + archive},
                        {Answer::Cancel, "Cancel"}};
    question.missionName = suggestMissionName(source);
    question.onAnswer = [&workbench, request](Answer answer, const Question& answered) {
        if (answer == Answer::Save) {
            workbench.session()->retailArchiveToChange = request.path;
            writeMission(workbench, request);
        }
        if (answer == Answer::SaveAsNewMission) writeNewMission(workbench, request, answered);
    };
    workbench.ask(std::move(question));
}

}  // namespace

void saveOpenMission(Workbench& workbench, SaveRequest request) {
    MissionSession& session = *workbench.session();
    Document& document = session.document;
    const scene::MissionSource& source = document.text()->source;
    document.putInSky(session.settings().atmosphere.model);
    if (request.path.empty()) {
        if (document.edits().empty() && !source.bundled && !request.removesByteOrderMark) {
            logLine("Nothing to save");
            workbench.notifications.notify("Nothing to save");
            if (request.thenLeave) request.thenLeave();
            return;
        }
        request.path = document.savePath();
    }
    if (source.file.archive && replacesRetailArchive(request.path) && request.path != session.retailArchiveToChange)
        return askAboutRetailArchive(workbench, request);
    writeMission(workbench, request);
}

}  // namespace app
