#include "app/window/scene_viewport.h"

#include <SDL_video.h>

#include "app/picture/drawing.h"
#include "render/gl/state.h"

namespace app {

using render::gl::Framebuffer;

SceneViewport::SceneViewport(const render::Context& context, std::optional<int> samples,
                             const render::RenderTuning& tuning)
    : context_(context),
      samples_(chooseSamples(samples, tuning.rasterizer == render::Rasterizer::Gpu ? 4 : 1)),
      resolution_(tuning.rasterizer),
      usesBlitShader_(tuning.software.blitShader) {
    if (tuning.rasterizer == render::Rasterizer::Gpu && render::gl::GpuTimer::isSupported()) timer_.emplace();
}

RefreshRate SceneViewport::refreshRate() const {
    SDL_DisplayMode mode{};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(context_.window()), &mode);
    return {mode.refresh_rate};
}

void SceneViewport::draw(glm::ivec2 size, bool lowersResolution, const Draw& draw) {
    size_ = size;
    lowersResolution = lowersResolution && keepsPicture();
    scale_ = lowersResolution ? resolution_.scale() : 1.0f;
    const glm::ivec2 pixels = glm::max(glm::ivec2(glm::round(glm::vec2(size) * scale_)), 1);
    if (keepsPicture() && (!framebuffer_ || framebuffer_->size() != pixels)) {
        framebuffer_.reset();  // There may be no room for both.
        framebuffer_ = Framebuffer::withSamples(pixels, samples_, driver_);
    }
    render::gl::Target target = framebuffer_ ? framebuffer_->target() : render::gl::Target();
    target.timer = timer_ ? &*timer_ : nullptr;
    target.bind();
    draw(target, pixels);
    {
        const render::gl::GpuTimer::Section timed(target.timer);
        target.resolve(pixels, GL_COLOR_BUFFER_BIT);
    }
    render::gl::Target().bind();
    if (timer_) timer_->endFrame();
    pendingFrames_.push_back({{.scale = scale_}, lowersResolution});
}

void SceneViewport::show() {
    const int top = context_.drawableSize().y;
    if (!keepsPicture()) {
        // The picture was drawn straight into the window, at its bottom left.
        glWindowPos2i(0, top - size_.y);
        glDisable(GL_DEPTH_TEST);
        if (top != size_.y) glCopyPixels(0, 0, size_.x, size_.y, GL_COLOR);
        return;
    }
    if (!framebuffer_) return;
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_VIEWPORT_BIT);
    glViewport(0, top - size_.y, size_.x, size_.y);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, framebuffer_->texture());
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    try {
        if (usesBlitShader_) programs_.useBlit();
    } catch (const render::ShaderError&) {
        // The fixed-function pipeline gives the same picture.
        usesBlitShader_ = false;
    }
    render::gl::drawFullScreenQuad();
    glUseProgram(0);
    glPopAttrib();
}

void SceneViewport::frameTook(float cpuSeconds) {
    if (!pendingFrames_.empty()) pendingFrames_.back().times.cpuSeconds = cpuSeconds;
    for (; !pendingFrames_.empty(); pendingFrames_.pop_front()) {
        const std::optional<float> gpuSeconds = timer_ ? timer_->takeFinishedFrame() : 0.0f;
        if (!gpuSeconds) break;
        auto& [times, lowersResolution] = pendingFrames_.front();
        times.gpuSeconds = *gpuSeconds;
        frameSeconds_ = std::max(times.cpuSeconds, times.gpuSeconds);
        if (lowersResolution) resolution_.record(times, refreshRate(), size_.x);
    }
}

}  // namespace app
