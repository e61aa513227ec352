// Small helpers for OpenGL's state.
#pragma once

#include <glad/gl.h>

#include <optional>

#include "base/pixel_rect.h"

namespace render::gl {

void setEnabled(GLenum capability, bool enabled);
[[nodiscard]] GLint getInteger(GLenum name);

/// Throws GlError if any call has failed since the last check.
void checkErrors();

/// Covers the viewport, without the depth test. The first two texture units get coordinates from 0 to 1.
void drawFullScreenQuad();

/// Until this is destroyed, drawing is confined to a rectangle, within any that was in force before.
class Scissor {
public:
    explicit Scissor(base::PixelRect rect);
    ~Scissor();
    Scissor(const Scissor&) = delete;
    Scissor& operator=(const Scissor&) = delete;

private:
    std::optional<base::PixelRect> previous_;
};

}  // namespace render::gl
