#include <fmt/format.h>

#include "analysis/check/sky_check.h"
#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/mission/saving.h"
#include "base/system/paths.h"

namespace app {

int commands::edit(const EditOptions& options) {
    scene::Library library = openLibrary(options.mission.games);
    const scene::MissionText text(library.find(options.mission.name));
    reportUnknownFields(text.mission, options.mission.edits);
    const bool inPlace = !text.source.bundled && !text.source.file.archive;
    const Saved saved = saveMission(text, options.mission.edits,
                                    !options.output.empty() ? options.output
                                    : inPlace               ? text.source.file.diskPath
                                                            : pathForCopy(text.source));
    printLine(saved.message);
    for (const std::string& loss : saved.losses) report(base::Severity::Warning, loss);
    if (options.output.empty() && text.source.file.archive) {
        report(base::Severity::Note,
               "to save into the archive itself, add -o " + base::labelOf(base::fullPath(text.source.file.diskPath)));
    }
    const formats::Object before = scene::skyObject(text.mission);
    for (const formats::FieldEdit& edit : options.mission.edits) {
        if (const formats::Field* old = before.findComputed(edit.foldedName())) {
            report({text.mission.file, old->line, base::Severity::Warning, "",
                    fmt::format("{} was computed, as `{}`; it is now a constant", old->name, old->value)});
        }
    }

    const formats::Mission edited = formats::readMission(saved.bytes, saved.file.label());
    for (const base::Diagnostic& finding : analysis::checkSky(edited, scene::skyObject(edited))) {
        if (finding.severity != base::Severity::Note) report(finding);
    }
    return 0;
}

}  // namespace app
