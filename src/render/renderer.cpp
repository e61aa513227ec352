#include "render/renderer.h"

#include <future>

#include "render/gl/framebuffer.h"
#include "render/post/difference.h"
#include "render/view_renderer.h"

namespace render {

struct Renderer::Impl {
    SceneResources shared;
    ViewRenderer mainView{shared};
    ViewRenderer mirroredView{shared};
    std::optional<gl::Framebuffer> reflectionBuffer{};
    Difference difference{};

    Counters drawSide(const Settings& settings, const Frame& frame, Side side, const gl::Target& target);
    void drawFrame(const Settings& settings, const Frame& frame, Side side, const gl::Target& target);
    /// Returns false if the driver cannot draw reflections.
    bool prepareReflectionBuffer(glm::ivec2 frameSize);
    void drawMirroredView(const Settings& settings, Frame frame, Side side, const MirrorPlane& plane,
                          gl::GpuTimer* timer);
    /// Leaves GL and the lists as if the frame that failed had never begun.
    void abandonFrame();
};

void Renderer::Impl::drawFrame(const Settings& settings, const Frame& frame, Side side, const gl::Target& target) {
    const View view(shared.scene, shared.extent, settings, frame);
    const Culler culler = mainView.cull(view, side);

    std::optional<Reflection> reflection;
    if (const std::optional<MirrorPlane> plane = mainView.mirrorPlane(view);
        plane && prepareReflectionBuffer(frame.size)) {
        reflection = {plane->height, reflectionBuffer->texture()};
        std::future<void> recording =
            std::async(std::launch::async, [&] { mainView.record(view, culler, reflection); });
        drawMirroredView(settings, frame, side, *plane, target.timer);
        recording.get();
    } else {
        mainView.record(view, culler, reflection);
    }

    mainView.submit(view, culler, reflection, target);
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

void Renderer::Impl::drawMirroredView(const Settings& settings, Frame frame, Side side, const MirrorPlane& plane,
                                      gl::GpuTimer* timer) {
    frame.size = reflectionBuffer->size();
    gl::Target target = reflectionBuffer->target().within(plane.rect.toPixels(frame.size));
    target.timer = timer;
    const View view(shared.scene, shared.extent, settings, frame, plane);
    const Culler culler = mirroredView.cull(view, side);
    mirroredView.record(view, culler, {});
    mirroredView.submit(view, culler, {}, target);
}

void Renderer::Impl::abandonFrame() {
    shared.backend.resetState();
    mainView.discardLists();
    mirroredView.discardLists();
    glDisable(GL_CLIP_PLANE0);
    glDepthRange(0.0, 1.0);
}

Counters Renderer::Impl::drawSide(const Settings& settings, const Frame& frame, Side side, const gl::Target& target) {
    DriverSupport& driver = shared.driver;
    Settings supported = settings;
    Switches& switches = supported.switches;
    switches.perPixel = switches.perPixel && driver.has(OptionalFeature::PerPixelFog);
    switches.depthFogPass = switches.depthFogPass && driver.has(OptionalFeature::DepthFogPass);
    try {
        drawFrame(supported, frame, side, target);
        return shared.backend.takeCounters();
    } catch (const ShaderError& error) {
        // Each kind of surface and of fog has a program of its own, so any frame may be the first to meet a bad one.
        abandonFrame();
        if (!switches.perPixel && !switches.depthFogPass) throw;
        driver.giveUp(switches.perPixel ? OptionalFeature::PerPixelFog : OptionalFeature::DepthFogPass, error);
    }
    return drawSide(settings, frame, side, target);
}

Renderer::Renderer(const scene::Scene& scene, const RenderTuning& tuning) : impl_(new Impl{{scene, tuning}}) {}

Renderer::~Renderer() = default;

Counters Renderer::draw(const Settings& settings, const Frame& frame, const gl::Target& target) {
    return impl_->drawSide(settings, frame, Side::Left, target);
}

Counters Renderer::drawSplit(const Settings& left, const Settings& right, const Frame& frame, int split,
                             const gl::Target& target) {
    const Counters first = draw(left, frame, target);
    const Counters second = impl_->drawSide(right, frame, Side::Right, target.within({{split, 0}, frame.size}));
    const int halfWidth = 1 + frame.size.x / 2560;  // The line is thicker on a very wide screen.
    target.within({{split - halfWidth, 0}, {split + halfWidth, frame.size.y}}).applyScissor();
    glClearColor(1.0f, 1.0f, 1.0f, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT);
    target.applyScissor();
    return first + second;
}

Counters Renderer::drawDifference(const Settings& left, const Settings& right, const Frame& frame,
                                  const gl::Target& target) {
    const Counters first = draw(left, frame, target);
    impl_->difference.keepFirst(target, frame.size);
    const Counters second = impl_->drawSide(right, frame, Side::Right, target);
    impl_->difference.subtractFirst(target, frame.size);
    return first + second;
}

std::vector<std::string> Renderer::takeWarnings() { return impl_->shared.driver.takeWarnings(); }

}  // namespace render
