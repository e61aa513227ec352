#include "app/commands/commands.h"
#include "app/commands/standalone_view.h"
#include "app/picture/labels.h"
#include "app/picture/picture_file.h"

namespace app {

int commands::render(const RenderOptions& options) {
    StandaloneView view(options.mission, options.fog, options.picture);
    view.draw(view.firstFrame());
    formats::Image picture = render::gl::readPixels(view.firstFrame().size);
    if (options.picture.labels) addLabels(picture, options.fog.look);
    savePicture(options.output, picture);
    return 0;
}

}  // namespace app
