#include "app/offscreen.h"

#include "app/output.h"
#include "app/picture.h"

namespace app {
namespace {

std::variant<render::OffscreenContext, render::Context> surfaceFor(const Request& request) {
    using Surface = std::variant<render::OffscreenContext, render::Context>;
    if (request.inWindow)
        return Surface(std::in_place_type<render::Context>, render::Context::Surface::Window, request.frame.size);
    return Surface(std::in_place_type<render::OffscreenContext>, request.frame.size, request.samples.value_or(1));
}

}  // namespace

Offscreen::Offscreen(const Request& request)
    : request_(request),
      library_(openLibrary(request)),
      mission_(library_, request),
      loading_(mission_.load()),

      surface_(surfaceFor(request)),
      scene_(loading_.get()),
      firstFrame_(request.frame),
      renderer_(scene_, request.tuning.resolve()) {
    if (!request.inWindow) static_cast<void>(samplesFor(request.samples, 1));
    firstFrame_.camera = cameraFor(request, scene_, mission_.text.mission);
}

render::Counters Offscreen::draw(const render::Frame& frame) {
    const render::Counters counters = drawLook(renderer_, request_.look, mission_.text.mission, mission_.sky, frame);
    for (const std::string& notice : renderer_.takeWarnings()) tell(base::Severity::Warning, notice);
    return counters;
}

}  // namespace app
