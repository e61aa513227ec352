#include <SDL_messagebox.h>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/picture/picture_file.h"
#include "app/window/viewer.h"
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
        const std::string name = openLibrary(options.mission).find(options.mission.name).name();
        report(base::Severity::Note, "there is no display to open a window on, so the first frame is saved instead");
        const commands::RenderOptions still{options.mission, options.fog, options.picture, screenshotPath(name)};
        const int code = commands::render(still);
        printLine(base::labelOf(still.output));
        return code;
    }
    runViewer(*context, options);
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
