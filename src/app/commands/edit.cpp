#include <fmt/format.h>

#include "analysis/check/sky_check.h"
#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/console/usage_error.h"
#include "app/mission/opening.h"
#include "app/mission/save_notes.h"
#include "base/system/paths.h"

namespace app {

int commands::edit(const EditOptions& options) {
    if (options.mission.edits.empty() && !options.mission.lenders.any())
        throw UsageError("edit needs something to change: give --set, --fog-from or --sky-from");
    scene::Library library = openLibrary(options.mission);
    const scene::MissionText text(library.find(options.mission.name));
    reportUnknownFields(text.mission, options.mission.edits);
    const Edits edits = resolveEdits(library, text, options.mission).edits;
    const bool inPlace = !text.source.bundled && !text.source.file.archive;
    const std::filesystem::path output = !options.output.empty() ? options.output
                                         : inPlace               ? text.source.file.diskPath
                                                                 : pathForCopy(text.source);
    const bool changesRetail = replacesRetailArchive(output);
    const Saved saved = saveMission(text, edits, output);
    printLine(saved.message);
    if (changesRetail && saved.hasWritten) {
        report({base::labelOf(output), 0, base::Severity::Warning, "",
                "comes with the game, and now differs from other players' copies. To make a mission of your own "
                "instead, put the backup back and save with -o missions/NEWNAME.mis."});
    }
    const scene::MissionText edited({.file = saved.file, .engine = text.source.engine}, saved.bytes);
    report(notesOnSave(saved, edited, options.mission.games));
    if (options.output.empty() && text.source.file.archive) {
        report(base::Severity::Note,
               "to save into the archive itself, add -o " + base::labelOf(base::fullPath(text.source.file.diskPath)));
    }
    const formats::Object before = scene::skyObject(text.mission);
    for (const formats::FieldEdit& edit : edits) {
        if (const formats::Field* old = before.findComputed(edit.foldedName())) {
            report({text.mission.file, old->line, base::Severity::Warning, "",
                    fmt::format("{} was computed, as `{}`; it is now a constant", old->name, old->value)});
        }
    }

    for (const analysis::Finding& finding : analysis::checkSky(edited.mission, scene::skyObject(edited.mission))) {
        if (finding.severity != base::Severity::Note) report(finding.withRemediesInMessage());
    }
    return 0;
}

}  // namespace app
