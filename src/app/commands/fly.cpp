#include <SDL_messagebox.h>

#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/picture.h"
#include "app/window/viewer.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace app {

namespace {

int openWindow(const Request& request) {
    std::optional<render::Context> context;
    try {
        context.emplace(render::Context::Surface::Window, request.frame.size);
    } catch (const render::NoDisplay&) {
        const std::string name = openLibrary(request).find(request.mission).name();
        tell(base::Severity::Note, "there is no display to open a window on, so the first frame is saved instead");
        Request still = request;
        still.output = screenshotPath(name);
        const int code = commands::render(still);
        printLine(base::labelOf(still.output));
        return code;
    }
    runViewer(*context, request);
    return 0;
}

}  // namespace

int commands::fly(const Request& request) {
    if (!base::system::closeOwnConsole()) return openWindow(request);
    try {
        return openWindow(request);
    } catch (const std::exception& error) {
        SDL_ShowSimpleMessageBox(SDL_MESSAGEBOX_ERROR, "fogdemo", base::printable(error.what()).c_str(), nullptr);
        throw;
    }
}

}  // namespace app
