#include "app/commands/commands.h"
#include "app/offscreen.h"
#include "app/picture.h"

namespace app {

int commands::render(const Request& request) {
    Offscreen offscreen(request);
    offscreen.draw(offscreen.firstFrame());
    savePicture(request.output, render::readPicture(request.frame.size));
    return 0;
}

}  // namespace app
