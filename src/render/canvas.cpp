#include "render/canvas.h"

#include <fmt/format.h>

#include <algorithm>

namespace render {

Canvas::Canvas(glm::ivec2 size, int samples)
    : context_(std::make_unique<Context>(Context::Surface::Hidden, glm::ivec2(64))) {
    if (gl::Target::isSupported()) {
        binding_.emplace(target_.emplace(size, std::min(samples, gl::Target::mostSamples())));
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

formats::Image readPicture(glm::ivec2 size) {
    formats::Image image(size.x, size.y);
    gl::Resolver().read(size, GL_COLOR_BUFFER_BIT,
                        [&] { glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data()); });
    gl::checkErrors();
    for (formats::Pixel& pixel : image.pixels) pixel.a = 255;
    for (int y = 0; y < size.y / 2; ++y) {
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    }
    return image;
}

}  // namespace render
