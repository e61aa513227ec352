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

    [[nodiscard]] gl::Target target() const { return framebuffer_ ? framebuffer_->target() : gl::Target(); }
    /// Returns a message if the driver failed at MSAA.
    [[nodiscard]] std::vector<std::string> takeWarnings() { return driver_.takeWarnings(); }

private:
    std::unique_ptr<Context> context_;
    DriverSupport driver_;
    /// A hidden window owns no pixels on some systems, so a framebuffer object is safer where the driver has them.
    std::optional<gl::Framebuffer> framebuffer_;
};

}  // namespace render
