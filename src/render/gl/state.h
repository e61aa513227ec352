// Small helpers for OpenGL's state.
#pragma once

#include <glad/gl.h>

#include <cstddef>
#include <string>

namespace render::gl {

void setEnabled(GLenum capability, bool enabled);
/// This can stall the driver, so no steady frame may call it.
[[nodiscard]] GLint getInteger(GLenum name);

// NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes offsets into a buffer as pointers.
[[nodiscard]] inline const void* bufferOffset(size_t bytes) { return reinterpret_cast<const void*>(bytes); }

/// Clears the errors since the last check, and returns the worst of them, or GL_NO_ERROR.
[[nodiscard]] GLenum takeError();
[[nodiscard]] std::string describeError(GLenum error);
/// Throws GlError if any call has failed since the last check.
void checkErrors();

/// Covers the viewport, without the depth test. The first two texture units get coordinates from 0 to 1.
void drawFullScreenQuad();

}  // namespace render::gl
