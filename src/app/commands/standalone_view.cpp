#include "app/commands/standalone_view.h"

#include "app/console/output.h"

namespace app {

StandaloneView::AnyContext StandaloneView::makeContext(const PictureOptions& picture, Surface surface) {
    const glm::ivec2 size = picture.sizeOrDefault();
    if (surface == Surface::Window)
        return AnyContext(std::in_place_type<render::Context>, render::Context::Surface::Window, size);
    return AnyContext(std::in_place_type<render::OffscreenContext>, size, picture.samples.value_or(1));
}

StandaloneView::StandaloneView(const MissionOptions& mission, const FogOptions& fog, const PictureOptions& picture,
                               Surface surface)
    : library_(openLibrary(mission)),
      mission_(library_, mission, fog.look),
      loading_(mission_.load()),
      context_(makeContext(picture, surface)),
      scene_(loading_.get()),
      settings_(resolveLook(mission_.look, mission_.text.mission, mission_.sky)),
      renderer_(scene_, picture.tuning.resolve()) {
    if (auto* offscreen = std::get_if<render::OffscreenContext>(&context_)) {
        // The context has taken as many samples as it could, so only the warning is wanted here.
        static_cast<void>(chooseSamples(picture.samples, 1));
        for (const std::string& warning : offscreen->takeWarnings()) report(base::Severity::Warning, warning);
    }
    firstFrame_ = {startingCamera(picture.camera, scene_, mission_.text.mission), picture.fov, picture.sizeOrDefault(),
                   fog.time, picture.figure};
}

render::Counters StandaloneView::draw(const render::Frame& frame, const render::gl::Target& target) {
    const render::Counters counters = drawPicture(renderer_, settings_, frame, target);
    for (const std::string& warning : renderer_.takeWarnings()) report(base::Severity::Warning, warning);
    return counters;
}

}  // namespace app
