// Drawing into, and reading from, whichever framebuffer a test has bound.
#pragma once

#include "render/gl/state.h"
#include "render/gl/target.h"
#include "support/catch.h"

namespace test {

/// The framebuffer must have no MSAA.
[[nodiscard]] inline render::gl::Target boundTarget() {
    return {.framebuffer = static_cast<GLuint>(render::gl::getInteger(GL_FRAMEBUFFER_BINDING_EXT))};
}

/// Fails the test if any GL call has failed.
[[nodiscard]] inline formats::Image readPixels(glm::ivec2 size, const render::gl::Target& target = boundTarget()) {
    render::gl::Capture capture = render::gl::capture(target, size);
    REQUIRE(capture.warning.empty());
    return std::move(capture.image);
}

}  // namespace test
