#include "app/window/scene_view.h"

#include <SDL_video.h>

#include "app/picture.h"

namespace app {

using render::gl::Target;

SceneView::SceneView(const render::Context& context, std::optional<int> asked)
    : context_(context), samples_(samplesFor(asked, render::rasterizer() == render::Rasterizer::Card ? 4 : 1)) {}

float SceneView::refreshPeriod() const {
    SDL_DisplayMode mode{};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(context_.window()), &mode);
    return 1.0f / static_cast<float>(mode.refresh_rate > 0 ? mode.refresh_rate : 60);
}

void SceneView::draw(glm::ivec2 size, bool lowered, const std::function<void(glm::ivec2)>& draw) {
    size_ = size;
    lowered_ = lowered && !isFleeting();
    scale_ = lowered_ ? governor_.scale() : 1.0f;
    drawnSize_ = glm::max(glm::ivec2(glm::round(glm::vec2(size) * scale_)), 1);
    if (isFleeting()) return draw(size);
    if (!target_ || target_->size() != drawnSize_) target_.emplace(drawnSize_, samples_);
    const Target::Binding binding(*target_);
    draw(drawnSize_);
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
    const Target::Binding binding(*target_);
    resolver_.read(drawnSize_, GL_COLOR_BUFFER_BIT, [&] {
        glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER_EXT, 0);
        glBlitFramebufferEXT(0, 0, drawnSize_.x, drawnSize_.y, 0, top - size_.y, size_.x, top, GL_COLOR_BUFFER_BIT,
                             drawnSize_ == size_ ? GL_NEAREST : GL_LINEAR);
    });
}

void SceneView::frameTook(float seconds) {
    if (lowered_) governor_.record(seconds, refreshPeriod(), size_.x);
}

}  // namespace app
