#include "render/renderer.h"

#include <future>

#include "render/gl/state.h"
#include "render/post/difference.h"
#include "render/view_renderer.h"

namespace render {

struct Renderer::Impl {
    SceneResources shared;
    ViewRenderer mainView{shared};
    ViewRenderer mirroredView{shared};
    std::optional<gl::Framebuffer> reflectionBuffer{};
    Difference difference{};

    /// Draws into the bound framebuffer, from the column `firstColumn` to its right edge.
    Counters drawSide(const Settings& settings, const Frame& frame, Side side, int firstColumn = 0);
    void drawFrame(const Settings& settings, const Frame& frame, Side side, int firstColumn);
    /// Returns false if the driver cannot draw reflections.
    bool prepareReflectionBuffer(glm::ivec2 frameSize);
    void drawMirroredView(const Settings& settings, Frame frame, Side side, const MirrorPlane& plane);
    /// Leaves GL and the lists as if the frame that failed had never begun.
    void abandonFrame();
};

void Renderer::Impl::drawFrame(const Settings& settings, const Frame& frame, Side side, int firstColumn) {
    const View view(shared.scene, shared.extent, settings, frame);
    const Culler culler = mainView.cull(view, side);

    std::optional<Reflection> reflection;
    if (const std::optional<MirrorPlane> plane = mainView.mirrorPlane(view);
        plane && prepareReflectionBuffer(frame.size)) {
        reflection = {plane->height, reflectionBuffer->texture()};
        std::future<void> recording =
            std::async(std::launch::async, [&] { mainView.record(view, culler, reflection); });
        drawMirroredView(settings, frame, side, *plane);
        recording.get();
    } else {
        mainView.record(view, culler, reflection);
    }

    std::optional<gl::Scissor> scissor;
    if (firstColumn > 0) scissor.emplace(base::PixelRect{{firstColumn, 0}, frame.size});
    mainView.submit(view, culler, reflection);
    glFlush();
    if (shared.terrain) shared.terrain->tiles.prefetch(selectPatchesToPrefetch(view, shared.terrain->bounds));
}

bool Renderer::Impl::prepareReflectionBuffer(glm::ivec2 frameSize) {
    const glm::ivec2 halfSize = (frameSize + 1) / 2;
    return shared.driver.attempt(OptionalFeature::Reflections, [&] {
        if (!gl::Framebuffer::isSupported()) throw GlError("the driver has no framebuffer objects");
        if (!reflectionBuffer || reflectionBuffer->size() != halfSize) reflectionBuffer.emplace(halfSize);
    });
}

void Renderer::Impl::drawMirroredView(const Settings& settings, Frame frame, Side side, const MirrorPlane& plane) {
    frame.size = reflectionBuffer->size();
    const gl::Framebuffer::Binding binding(*reflectionBuffer);
    const gl::Scissor scissor(plane.rect.toPixels(frame.size));
    const View view(shared.scene, shared.extent, settings, frame, plane);
    const Culler culler = mirroredView.cull(view, side);
    mirroredView.record(view, culler, {});
    mirroredView.submit(view, culler, {});
}

void Renderer::Impl::abandonFrame() {
    shared.backend.resetState();
    mainView.discardLists();
    mirroredView.discardLists();
    glDisable(GL_CLIP_PLANE0);
    glDepthRange(0.0, 1.0);
}

Counters Renderer::Impl::drawSide(const Settings& settings, const Frame& frame, Side side, int firstColumn) {
    DriverSupport& driver = shared.driver;
    Settings supported = settings;
    Switches& switches = supported.switches;
    switches.perPixel = switches.perPixel && driver.has(OptionalFeature::PerPixelFog);
    switches.depthFogPass = switches.depthFogPass && driver.has(OptionalFeature::DepthFogPass);
    try {
        drawFrame(supported, frame, side, firstColumn);
        return shared.backend.takeCounters();
    } catch (const ShaderError& error) {
        // Each kind of surface and of fog has a program of its own, so any frame may be the first to meet a bad one.
        abandonFrame();
        if (!switches.perPixel && !switches.depthFogPass) throw;
        driver.giveUp(switches.perPixel ? OptionalFeature::PerPixelFog : OptionalFeature::DepthFogPass, error);
    }
    return drawSide(settings, frame, side, firstColumn);
}

Renderer::Renderer(const scene::Scene& scene, const RenderTuning& tuning) : impl_(new Impl{{scene, tuning}}) {}

Renderer::~Renderer() = default;

Counters Renderer::draw(const Settings& settings, const Frame& frame) {
    return impl_->drawSide(settings, frame, Side::Left);
}

Counters Renderer::drawSplit(const Settings& left, const Settings& right, const Frame& frame, int split) {
    const Counters first = draw(left, frame);
    const Counters second = impl_->drawSide(right, frame, Side::Right, split);
    const int halfWidth = 1 + frame.size.x / 2560;  // The line is thicker on a very wide screen.
    const gl::Scissor line({{split - halfWidth, 0}, {split + halfWidth, frame.size.y}});
    glClearColor(1.0f, 1.0f, 1.0f, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT);
    return first + second;
}

Counters Renderer::drawDifference(const Settings& left, const Settings& right, const Frame& frame) {
    const Counters first = draw(left, frame);
    impl_->difference.keepFirst(frame.size);
    const Counters second = impl_->drawSide(right, frame, Side::Right);
    impl_->difference.subtractFirst(frame.size);
    return first + second;
}

std::vector<std::string> Renderer::takeWarnings() { return impl_->shared.driver.takeWarnings(); }

}  // namespace render
