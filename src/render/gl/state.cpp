#include "render/gl/state.h"

#include <fmt/core.h>

#include "render/gl/context.h"

namespace render::gl {

void setEnabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

GLint getInteger(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

GLenum takeError() {
    // A driver may hold one error of each kind. One that has lost its context may never stop giving them.
    constexpr int maxErrors = 8;
    GLenum worst = GL_NO_ERROR;
    for (int i = 0; i < maxErrors; ++i) {
        const GLenum error = glGetError();
        if (error == GL_NO_ERROR) break;
        if (worst != GL_OUT_OF_MEMORY) worst = error;
    }
    return worst;
}

std::string describeError(GLenum error) {
    if (error == GL_OUT_OF_MEMORY) return "the graphics driver ran out of memory";
    return fmt::format("the graphics driver reported OpenGL error 0x{:04X}", error);
}

void checkErrors() {
    if (const GLenum error = takeError(); error != GL_NO_ERROR) throw GlError(describeError(error));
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

}  // namespace render::gl
