#include "render/passes/screen.h"

#include "render/gl/fixed_function.h"

namespace render {
namespace {

void coverScreen(const View& view, GLuint program) {
    const glm::mat3 axes = view.axes();
    const glm::vec2 pixel = 1.0f / glm::vec2(view.frame.size);
    setUniform(program, {"pixelUv", 2, {pixel.x, pixel.y}});
    setUniform(program, {"viewSlope", 2, {view.slope.x, view.slope.y}});
    setUniform(program, {"clipPlanes", 2, {view.clipPlanes.x, view.clipPlanes.y}});
    setUniform(program, {"viewRight", 3, {axes[0].x, axes[0].y, axes[0].z}});
    setUniform(program, {"viewUp", 3, {axes[1].x, axes[1].y, axes[1].z}});
    glDisable(GL_DEPTH_TEST);
    glRectf(-1.0f, -1.0f, 1.0f, 1.0f);
    glEnable(GL_DEPTH_TEST);
    glUseProgram(0);
}

}  // namespace

void PictureCopy::take(GLenum unit, GLenum format, glm::ivec2 pictureSize) {
    glActiveTexture(GL_TEXTURE0 + unit);
    gl::bindClamped(texture, GL_NEAREST);
    if (std::exchange(size, pictureSize) == pictureSize) {
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, size.x, size.y);
    } else {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, size.x, size.y, 0);
    }
    glActiveTexture(GL_TEXTURE0);
}

void ScreenPasses::copyPicture(const View& view) {
    resolver_.read(view.frame.size, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, [&] {
        picture_.take(0, GL_RGBA8, view.frame.size);
        depth_.take(1, GL_DEPTH_COMPONENT24, view.frame.size);
    });
}

void ScreenPasses::fogFromDepth(const View& view, Programs& programs, const FogShader& fog) {
    copyPicture(view);
    coverScreen(view, programs.useScreenPass("fog_pass.frag", &fog));
}

void ScreenPasses::occlude(const View& view, Programs& programs) {
    if (gl::integer(GL_ALPHA_BITS) < 8) throw GlError("the picture has no alpha channel");
    copyPicture(view);
    coverScreen(view, programs.useScreenPass("occlusion.frag", nullptr));
    resolver_.read(view.frame.size, GL_COLOR_BUFFER_BIT, [&] { occlusion_.take(2, GL_RGBA8, view.frame.size); });
    coverScreen(view, programs.useScreenPass("occlusion_blend.frag", nullptr));
}

void DifferencePass::remember(glm::ivec2 size) {
    resolver_.read(size, GL_COLOR_BUFFER_BIT, [&] { sides_[0].take(0, GL_RGBA8, size); });
}

// A combiner's result stops at 0, so the two ways round are added.
void DifferencePass::subtract(glm::ivec2 size) {
    resolver_.read(size, GL_COLOR_BUFFER_BIT, [&] { sides_[1].take(0, GL_RGBA8, size); });
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_COLOR_BUFFER_BIT);
    glBlendFunc(GL_ONE, GL_ONE);
    for (size_t way = 0; way < 2; ++way) {
        for (const GLenum unit : {1U, 0U}) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glEnable(GL_TEXTURE_2D);
            glBindTexture(GL_TEXTURE_2D, sides_[way ^ unit].texture.name());
            applyStep(unit == 0 ? UnitPlan::Step::Replace : UnitPlan::Step::Gap);
        }
        gl::setEnabled(GL_BLEND, way == 1);
        gl::drawPicture();
    }
    glPopAttrib();
}

}  // namespace render
