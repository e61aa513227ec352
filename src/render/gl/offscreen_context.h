// Drawing without a window.
#pragma once

#include <optional>

#include "render/gl/framebuffer.h"

namespace render {

/// A GL context with a bound framebuffer of a given size. It needs no display.
class OffscreenContext {
public:
    /// A pixel gets as many of `samples` as the driver has. Throws GlError.
    explicit OffscreenContext(glm::ivec2 size, int samples = 1);

private:
    std::unique_ptr<Context> context_;
    /// A hidden window owns no pixels on some systems, so a framebuffer object is safer where the driver has them.
    std::optional<gl::Framebuffer> framebuffer_;
    std::optional<gl::Framebuffer::Binding> binding_;
};

}  // namespace render
