#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/saving.h"
#include "survey/sky_check.h"

namespace app {

int commands::edit(const Request& request) {
    scene::Library library = openLibrary(request);
    const scene::MissionText text(library.find(request.mission));
    tellOfUnknownFields(text.mission, request.edits);
    const Saved saved = saveMission(text, request.edits, request.output);
    printLine(saved.message);

    const formats::Mission edited = formats::readMission(saved.bytes, saved.path.string());
    for (const base::Diagnostic& finding : survey::checkSky(scene::skyObject(edited), edited.file)) {
        if (finding.severity != base::Severity::Note) tell(finding);
    }
    return 0;
}

}  // namespace app
