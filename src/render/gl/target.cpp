#include "render/gl/target.h"

#include <algorithm>
#include <glm/common.hpp>

#include "render/gl/framebuffer.h"
#include "render/gl/state.h"

namespace render::gl {

Target Target::within(base::PixelRect rect) const {
    Target part = *this;
    part.scissor =
        scissor ? base::PixelRect{glm::max(rect.begin, scissor->begin), glm::min(rect.end, scissor->end)} : rect;
    return part;
}

void Target::bind() const {
    if (Framebuffer::isSupported()) glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, framebuffer);
    applyScissor();
}

void Target::applyScissor() const {
    setEnabled(GL_SCISSOR_TEST, scissor.has_value());
    if (!scissor) return;
    const glm::ivec2 size = glm::max(scissor->end - scissor->begin, 0);
    glScissor(scissor->begin.x, scissor->begin.y, size.x, size.y);
}

void Target::resolve(glm::ivec2 size, GLbitfield buffers) const {
    if (resolvedFramebuffer == 0) return;
    glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER_EXT, resolvedFramebuffer);
    // The scissor of a split view would leave its neighbouring pixels stale.
    glDisable(GL_SCISSOR_TEST);
    glBlitFramebufferEXT(0, 0, size.x, size.y, 0, 0, size.x, size.y, buffers, GL_NEAREST);
    bind();
}

Capture capture(const Target& target, glm::ivec2 size) {
    formats::Image image(size.x, size.y);
    target.read(size, GL_COLOR_BUFFER_BIT,
                [&] { glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data()); });
    const GLenum error = takeError();
    if (error == GL_OUT_OF_MEMORY) throw GlError(describeError(error));
    for (formats::Pixel& pixel : image.pixels) pixel.a = 255;
    for (int y = 0; y < size.y / 2; ++y) {
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    }
    return {std::move(image), error != GL_NO_ERROR ? "the picture may be wrong: " + describeError(error) : ""};
}

}  // namespace render::gl
