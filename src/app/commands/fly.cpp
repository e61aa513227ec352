#include <SDL_messagebox.h>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/console/usage_error.h"
#include "app/mission/opening.h"
#include "app/picture/picture_file.h"
#include "app/window/viewer.h"
#include "app/window/workbench/open_flow.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace app {

namespace {

int openWindow(const WindowOptions& options) {
    std::optional<render::Context> context;
    try {
        context.emplace(render::Context::Surface::Window, options.picture.sizeOrDefault());
    } catch (const render::NoDisplay&) {
        if (!options.paths.empty())
            throw UsageError("there is no display on which to choose a mission, so name just one");
        scene::Library library = openLibrary(options.mission);
        const std::string name = findMission(library, options.mission.name).name();
        report(base::Severity::Note, "there is no display to open a window on, so the first frame is saved instead");
        const commands::RenderOptions still{options.mission, options.fog, options.picture, screenshotPath(name)};
        const int code = commands::render(still);
        printLine(base::labelOf(still.output));
        return code;
    }
    runViewer(*context, withChoiceOfMission(options));
    return 0;
}

}  // namespace

int commands::fly(const WindowOptions& options) {
    if (!base::system::closeOwnConsole()) return openWindow(options);
    try {
        return openWindow(options);
    } catch (const std::exception& error) {
        SDL_ShowSimpleMessageBox(SDL_MESSAGEBOX_ERROR, "fogdemo", base::printable(error.what()).c_str(), nullptr);
        throw;
    }
}

}  // namespace app
