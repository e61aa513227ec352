#include "app/picture/drawing.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/console/output.h"
#include "render/gl/framebuffer.h"

namespace app {

PictureSettings resolveLook(const Look& look, const formats::Mission& mission, const formats::Object& sky,
                            float split) {
    const std::optional<Comparison> sides = look.sides();
    if (!sides) return {look.settings(sky), {}, split};
    return {look.settings(mission, sky, sides->left), look.settings(mission, sky, sides->right), split};
}

render::Counters drawPicture(render::Renderer& renderer, const PictureSettings& settings, const render::Frame& frame,
                             const render::gl::Target& target) {
    if (!settings.right) return renderer.draw(settings.left, frame, target);
    if (settings.left.switches.view == render::ViewMode::Difference)
        return renderer.drawDifference(settings.left, *settings.right, frame, target);
    const auto column = static_cast<int>(settings.split * static_cast<float>(frame.size.x));
    return renderer.drawSplit(settings.left, *settings.right, frame, column, target);
}

int chooseSamples(std::optional<int> asked, int byDefault) {
    const int available = render::gl::Framebuffer::maxSamples();
    if (asked > available) {
        report(base::Severity::Warning,
               fmt::format("--samples {} is more than the driver has; using {}", *asked, available));
    }
    return std::min(asked.value_or(byDefault), available);
}

}  // namespace app
