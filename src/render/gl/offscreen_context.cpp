#include "render/gl/offscreen_context.h"

#include <fmt/format.h>

#include <algorithm>

namespace render {

OffscreenContext::OffscreenContext(glm::ivec2 size, int samples)
    : context_(std::make_unique<Context>(Context::Surface::Hidden, glm::ivec2(64))) {
    if (gl::Framebuffer::isSupported()) {
        framebuffer_ = gl::Framebuffer::withSamples(size, std::min(samples, gl::Framebuffer::maxSamples()), driver_);
        target().bind();
        return;
    }
    context_.reset();
    context_ = std::make_unique<Context>(Context::Surface::Hidden, size);
    const glm::ivec2 given = context_->drawableSize();
    if (given.x < size.x || given.y < size.y) {
        throw GlError(
            fmt::format("the driver has no framebuffer objects, so it draws at most {} x {} pixels", given.x, given.y));
    }
}

}  // namespace render
