#include "render/gl/state.h"

#include <fmt/core.h>

#include <array>
#include <glm/common.hpp>

#include "render/gl/context.h"

namespace render::gl {
namespace {

void setScissorBox(base::PixelRect rect) {
    const glm::ivec2 size = glm::max(rect.end - rect.begin, 0);
    glScissor(rect.begin.x, rect.begin.y, size.x, size.y);
}

}  // namespace

void setEnabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

GLint getInteger(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

void checkErrors() {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) throw GlError("the graphics driver ran out of memory");
    if (error != GL_NO_ERROR) throw GlError(fmt::format("OpenGL error 0x{:04X}", error));
}

void drawFullScreenQuad() {
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    for (const GLenum matrix : {GL_MODELVIEW, GL_PROJECTION}) {
        glMatrixMode(matrix);
        glPushMatrix();
        glLoadIdentity();
    }
    glBegin(GL_QUADS);
    for (const glm::vec2 corner : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(1, 1), glm::vec2(0, 1)}) {
        for (const GLenum unit : {GL_TEXTURE0, GL_TEXTURE1}) glMultiTexCoord2f(unit, corner.x, corner.y);
        glVertex2f(2.0f * corner.x - 1.0f, 2.0f * corner.y - 1.0f);
    }
    glEnd();
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glPopMatrix();
    }
    glPopAttrib();
}

Scissor::Scissor(base::PixelRect rect) {
    if (glIsEnabled(GL_SCISSOR_TEST) == GL_TRUE) {
        std::array<GLint, 4> box{};
        glGetIntegerv(GL_SCISSOR_BOX, box.data());
        const auto [x, y, width, height] = box;
        previous_ = {{x, y}, {x + width, y + height}};
        rect = {glm::max(rect.begin, previous_->begin), glm::min(rect.end, previous_->end)};
    }
    glEnable(GL_SCISSOR_TEST);
    setScissorBox(rect);
}

Scissor::~Scissor() {
    if (previous_) setScissorBox(*previous_);
    setEnabled(GL_SCISSOR_TEST, previous_.has_value());
}

}  // namespace render::gl
