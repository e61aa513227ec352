#include "app/offscreen.h"

#include "app/output.h"
#include "app/picture.h"

namespace app {

Offscreen::Offscreen(const Request& request)
    : request_(request),
      library_(openLibrary(request)),
      mission_(library_, request),
      loading_(mission_.load()),
      canvas_(request.frame.size),
      scene_(loading_.get()),
      firstFrame_(request.frame),
      renderer_(scene_) {
    firstFrame_.camera = cameraFor(request, scene_, mission_.text.mission);
}

render::Counters Offscreen::draw(const render::Frame& frame) {
    const render::Counters counters = drawLook(renderer_, request_.look, mission_.text.mission, mission_.sky, frame);
    for (const std::string& notice : renderer_.takeNotices()) tell(base::Severity::Warning, notice);
    return counters;
}

}  // namespace app
