#include <fmt/format.h>

#include "analysis/check/sky_check.h"
#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/saving.h"
#include "base/system/paths.h"

namespace app {

int commands::edit(const Request& request) {
    scene::Library library = openLibrary(request);
    const scene::MissionText text(library.find(request.mission));
    tellOfUnknownFields(text.mission, request.edits);
    const bool inPlace = !text.source.bundled && !text.source.file.archive;
    const Saved saved = saveMission(text, request.edits,
                                    !request.output.empty() ? request.output
                                    : inPlace               ? text.source.file.diskPath
                                                            : pathForCopy(text.source));
    printLine(saved.message);
    for (const std::string& loss : saved.losses) tell(base::Severity::Warning, loss);
    if (request.output.empty() && text.source.file.archive) {
        tell(base::Severity::Note,
             "to save into the archive itself, add -o " + base::labelOf(base::fullPath(text.source.file.diskPath)));
    }
    const formats::Object before = scene::skyObject(text.mission);
    for (const formats::FieldEdit& edit : request.edits) {
        if (const formats::Field* old = before.findComputed(edit.foldedName())) {
            tell({text.mission.file, old->line, base::Severity::Warning, "",
                  fmt::format("{} was computed, as `{}`; it is now a constant", old->name, old->value)});
        }
    }

    const formats::Mission edited = formats::readMission(saved.bytes, saved.file.label());
    for (const base::Diagnostic& finding : analysis::checkSky(edited, scene::skyObject(edited))) {
        if (finding.severity != base::Severity::Note) tell(finding);
    }
    return 0;
}

}  // namespace app
