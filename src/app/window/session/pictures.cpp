#include "app/window/session/pictures.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/console/output.h"
#include "app/picture/labels.h"
#include "app/picture/picture_file.h"
#include "app/window/session/differences.h"
#include "base/system/paths.h"
#include "formats/image/painter.h"
#include "render/gl/framebuffer.h"

namespace app {
namespace {

render::gl::Capture captureView(MissionSession& session, const PictureSettings& settings, glm::ivec2 size,
                                int samples) {
    using render::gl::Framebuffer;
    render::DriverSupport driver;  // The window has warned already if the driver fails at MSAA.
    std::optional<Framebuffer> framebuffer;
    if (Framebuffer::isSupported()) framebuffer = Framebuffer::withSamples(size, samples, driver);
    const render::gl::Target target = framebuffer ? framebuffer->target() : render::gl::Target();
    render::Frame frame = session.frame();
    frame.size = size;
    session.draw(settings, frame, target);
    return render::gl::capture(target, size);
}

render::gl::Capture captureBeforeAndAfter(MissionSession& session, glm::ivec2 size, int samples) {
    session.loadImagesOf(session.skyAtOpening);
    Look look = session.view.look;
    look.comparison.reset();
    if (look.switches.view == render::ViewMode::Difference) look.switches.view = render::ViewMode::Color;

    render::gl::Capture both{formats::Image(2 * size.x, size.y), ""};
    const auto addSide = [&](const char* title, const formats::Object& sky, int left) {
        auto [picture, warning] = captureView(session, {look.settings(sky), {}}, size, samples);
        const std::vector<std::string> differences =
            differencesFromGame(look, sky, session.scene(), session.frame().time);
        addLabels(picture, look);
        addTitle(picture, fmt::format("{}: {}", session.document.text()->title(), title),
                 differences.empty() ? "" : fmt::format("With {}", fmt::join(differences, ", ")));
        formats::Painter(both.image).paste(picture, {left, 0});
        if (!warning.empty()) both.warning = warning;
    };
    addSide("before", session.skyAtOpening, 0);
    look.modelSettings = session.document.state().modelSettings;
    addSide("after", session.document.sky(), size.x);
    const int halfLine = 1 + size.x / 1280;
    formats::Painter(both.image).box({size.x - halfLine, 0}, {size.x + halfLine, size.y}, glm::vec4(1.0f));
    return both;
}

}  // namespace

bool hasChangedSinceOpening(const MissionSession& session) {
    return Look().settings(session.skyAtOpening) != Look().settings(session.document.sky());
}

void savePictureOf(MissionSession& session, const PictureRequest& request, glm::ivec2 size, int samples) {
    try {
        const std::filesystem::path path =
            request.path.empty() ? screenshotPath(session.document.text()->source.name()) : request.path;
        const bool isView = request.kind == PictureRequest::Kind::View;
        auto [picture, warning] = isView ? captureView(session, session.pictureKey().settings, size, samples)
                                         : captureBeforeAndAfter(session, size, samples);
        if (isView) addLabels(picture, session.view.look, session.view.split);
        savePicture(path, picture);
        logLine(base::labelOf(path));
        session.notify("Saved " + base::labelOf(base::fullPath(path)) + (warning.empty() ? "" : ", but " + warning),
                       warning.empty() ? base::Severity::Note : base::Severity::Warning);
    } catch (const base::InputError& error) {
        session.notify(error.what(), base::Severity::Error);
    } catch (const render::GlError& error) {
        session.notify(fmt::format("No picture was saved: {}", error.what()), base::Severity::Error);
    }
    render::gl::Target().bind();
}

}  // namespace app
