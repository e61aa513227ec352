#include "app/commands/commands.h"
#include "app/offscreen.h"
#include "app/picture.h"

namespace app {

int commands::render(const Request& request) {
    Offscreen offscreen(request);
    offscreen.draw(offscreen.firstFrame());
    formats::Image picture = render::gl::readPixels(request.frame.size);
    if (request.labels) label(picture, request.look);
    savePicture(request.output, picture);
    return 0;
}

}  // namespace app
