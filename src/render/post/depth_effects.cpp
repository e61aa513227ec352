#include "render/post/depth_effects.h"

#include "render/gl/state.h"

namespace render {
namespace {

void runPostProcess(const View& view, GLuint program) {
    const glm::mat3 axes = view.axes();
    const glm::vec2 pixel = 1.0f / glm::vec2(view.frame.size);
    setUniform(program, {"pixelUv", 2, {pixel.x, pixel.y}});
    setUniform(program, {"tanHalfFov", 2, {view.tanHalfFov.x, view.tanHalfFov.y}});
    setUniform(program, {"nearPlane", 1, {view.nearPlane}});
    setUniform(program, {"farPlane", 1, {view.farPlane}});
    setUniform(program, {"viewRight", 3, {axes[0].x, axes[0].y, axes[0].z}});
    setUniform(program, {"viewUp", 3, {axes[1].x, axes[1].y, axes[1].z}});
    gl::drawFullScreenQuad();
    glUseProgram(0);
}

}  // namespace

void DepthEffects::copyColorAndDepth(const View& view) {
    resolver_.read(view.frame.size, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, [&] {
        color_.take(0, GL_RGBA8, view.frame.size);
        depth_.take(1, GL_DEPTH_COMPONENT24, view.frame.size);
    });
}

void DepthEffects::applyFog(const View& view, Programs& programs, const FogShader& fog) {
    copyColorAndDepth(view);
    runPostProcess(view, programs.usePostProcess("depth_fog.frag", &fog));
}

void DepthEffects::applySsao(const View& view, Programs& programs) {
    if (gl::getInteger(GL_ALPHA_BITS) < 8) throw GlError("the picture has no alpha channel");
    copyColorAndDepth(view);
    // The framebuffer itself holds the noisy occlusion for a moment, so this needs no framebuffer object.
    runPostProcess(view, programs.usePostProcess("ssao.frag", nullptr));
    resolver_.read(view.frame.size, GL_COLOR_BUFFER_BIT, [&] { occlusion_.take(2, GL_RGBA8, view.frame.size); });
    runPostProcess(view, programs.usePostProcess("ssao_blur.frag", nullptr));
}

}  // namespace render
