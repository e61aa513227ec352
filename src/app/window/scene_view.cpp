#include "app/window/scene_view.h"

#include <SDL_video.h>

#include "app/picture.h"
#include "render/gl/state.h"

namespace app {

using render::gl::Framebuffer;

SceneView::SceneView(const render::Context& context, std::optional<int> asked, const render::RenderTuning& tuning)
    : context_(context),
      samples_(samplesFor(asked, tuning.rasterizer == render::Rasterizer::Gpu ? 4 : 1)),
      hasProgram_(tuning.software.blitShader) {}

float SceneView::refreshPeriod() const {
    SDL_DisplayMode mode{};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(context_.window()), &mode);
    return 1.0f / static_cast<float>(mode.refresh_rate > 0 ? mode.refresh_rate : 60);
}

void SceneView::draw(glm::ivec2 size, bool lowered, const std::function<void(glm::ivec2)>& draw) {
    size_ = size;
    lowered_ = lowered && !isFleeting();
    scale_ = lowered_ ? governor_.scale() : 1.0f;
    const glm::ivec2 pixels = glm::max(glm::ivec2(glm::round(glm::vec2(size) * scale_)), 1);
    if (isFleeting()) return draw(size);
    if (!target_ || target_->size() != pixels) target_.emplace(pixels, samples_);
    const Framebuffer::Binding binding(*target_);
    draw(pixels);
}

void SceneView::show() {
    const int top = context_.drawableSize().y;
    if (isFleeting()) {
        // It was drawn from the bottom left.
        glWindowPos2i(0, top - size_.y);
        glDisable(GL_DEPTH_TEST);
        if (top != size_.y) glCopyPixels(0, 0, size_.x, size_.y, GL_COLOR);
        return;
    }
    if (!target_) return;
    const GLuint texture = resolver_.textureOf(*target_);
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_VIEWPORT_BIT);
    glViewport(0, top - size_.y, size_.x, size_.y);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    try {
        if (hasProgram_) programs_.useBlit();
    } catch (const render::ShaderError&) {
        // Fixed function shows the same.
        hasProgram_ = false;
    }
    render::gl::drawFullScreenQuad();
    glUseProgram(0);
    glPopAttrib();
}

void SceneView::frameTook(float seconds) {
    if (lowered_) governor_.record(seconds, refreshPeriod(), size_.x);
}

}  // namespace app
