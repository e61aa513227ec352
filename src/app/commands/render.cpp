#include "app/commands/commands.h"
#include "app/commands/standalone_view.h"
#include "app/console/output.h"
#include "app/picture/labels.h"
#include "app/picture/picture_file.h"

namespace app {

int commands::render(const RenderOptions& options) {
    StandaloneView view(options.mission, options.fog, options.picture);
    view.draw(view.firstFrame(), view.offscreenTarget());
    auto [picture, warning] = render::gl::capture(view.offscreenTarget(), view.firstFrame().size);
    if (!warning.empty()) report(base::Severity::Warning, warning);
    if (options.picture.labels) addLabels(picture, options.fog.look);
    savePicture(options.output, picture);
    return 0;
}

}  // namespace app
