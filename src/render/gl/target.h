// Where drawing goes. It is passed along as a value, because asking OpenGL what is bound can stall the driver.
#pragma once

#include <optional>
#include <string>

#include "base/pixel_rect.h"
#include "formats/image/image.h"
#include "render/gl/gpu_timer.h"

namespace render::gl {

/// By default it is the whole of the context's own surface.
struct Target {
    GLuint framebuffer = 0;
    /// A framebuffer with multisample antialiasing (MSAA) cannot be read. It is first resolved into this one.
    GLuint resolvedFramebuffer = 0;
    std::optional<base::PixelRect> scissor{};  ///< If it is set, nothing outside it changes.
    GpuTimer* timer = nullptr;                 ///< If it is set, it counts the GPU's time for what is drawn here.

    /// The part of this target that lies in `rect`.
    [[nodiscard]] Target within(base::PixelRect rect) const;

    /// Binds the framebuffer, and applies the scissor.
    void bind() const;
    void applyScissor() const;

    /// Brings `buffers` of the resolved framebuffer up to date, if there is one. This target must be bound, and stays
    /// so.
    void resolve(glm::ivec2 size, GLbitfield buffers) const;

    /// Calls `read()` with `buffers` ready to be read. This target must be bound, and stays so.
    template <typename Read>
    void read(glm::ivec2 size, GLbitfield buffers, const Read& read) const {
        resolve(size, buffers);
        if (resolvedFramebuffer != 0) glBindFramebufferEXT(GL_READ_FRAMEBUFFER_EXT, resolvedFramebuffer);
        read();
        if (resolvedFramebuffer != 0) glBindFramebufferEXT(GL_READ_FRAMEBUFFER_EXT, framebuffer);
    }
};

struct Capture {
    formats::Image image;  ///< It is opaque, and its top row comes first.
    std::string warning;   ///< It is empty unless the driver has reported an error since the last check.
};

/// Reads a bound target. Throws GlError if the driver has run out of memory.
[[nodiscard]] Capture capture(const Target& target, glm::ivec2 size);

}  // namespace render::gl
