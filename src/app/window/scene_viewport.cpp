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
      usesBlitShader_(tuning.software.blitShader) {}

float SceneViewport::refreshPeriod() const {
    SDL_DisplayMode mode{};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(context_.window()), &mode);
    return 1.0f / static_cast<float>(mode.refresh_rate > 0 ? mode.refresh_rate : 60);
}

void SceneViewport::draw(glm::ivec2 size, bool lowersResolution, const std::function<void(glm::ivec2)>& draw) {
    size_ = size;
    lowersResolution_ = lowersResolution && keepsPicture();
    scale_ = lowersResolution_ ? resolution_.scale() : 1.0f;
    const glm::ivec2 pixels = glm::max(glm::ivec2(glm::round(glm::vec2(size) * scale_)), 1);
    if (!keepsPicture()) return draw(size);
    if (!framebuffer_ || framebuffer_->size() != pixels) framebuffer_.emplace(pixels, samples_);
    const Framebuffer::Binding binding(*framebuffer_);
    draw(pixels);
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
    const GLuint texture = resolver_.textureOf(*framebuffer_);
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_VIEWPORT_BIT);
    glViewport(0, top - size_.y, size_.x, size_.y);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, texture);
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

void SceneViewport::frameTook(float seconds) {
    if (lowersResolution_) resolution_.record(seconds, refreshPeriod(), size_.x);
}

}  // namespace app
