#include "render/post/depth_effects.h"

#include "render/gl/state.h"

namespace render {
namespace {

void runPostProcess(const View& view, Programs& programs, std::string_view file, const FogShader* fog = nullptr) {
    programs.usePostProcess(file, fog);
    const glm::mat3 axes = view.axes();
    const glm::vec2 pixel = 1.0f / glm::vec2(view.frame.size);
    programs.setUniform({"pixelUv", 2, {pixel.x, pixel.y}});
    programs.setUniform({"tanHalfFov", 2, {view.tanHalfFov.x, view.tanHalfFov.y}});
    programs.setUniform({"nearPlane", 1, {view.nearPlane}});
    programs.setUniform({"farPlane", 1, {view.farPlane}});
    programs.setUniform({"viewRight", 3, {axes[0].x, axes[0].y, axes[0].z}});
    programs.setUniform({"viewUp", 3, {axes[1].x, axes[1].y, axes[1].z}});
    gl::drawFullScreenQuad();
    glUseProgram(0);
}

}  // namespace

void DepthEffects::copyColorAndDepth(const View& view, const gl::Target& target) {
    target.read(view.frame.size, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, [&] {
        color_.take(0, GL_RGBA8, view.frame.size);
        depth_.take(1, GL_DEPTH_COMPONENT24, view.frame.size);
    });
}

void DepthEffects::applyFog(const View& view, const gl::Target& target, Programs& programs, const FogShader& fog) {
    copyColorAndDepth(view, target);
    runPostProcess(view, programs, "depth_fog.frag", &fog);
}

void DepthEffects::applySsao(const View& view, const gl::Target& target, Programs& programs) {
    hasAlpha_ = hasAlpha_ || gl::getInteger(GL_ALPHA_BITS) >= 8;
    if (!hasAlpha_) throw GlError("the picture has no alpha channel");
    copyColorAndDepth(view, target);
    // The framebuffer itself holds the noisy occlusion for a moment, so this needs no framebuffer object.
    runPostProcess(view, programs, "ssao.frag");
    target.read(view.frame.size, GL_COLOR_BUFFER_BIT, [&] { occlusion_.take(2, GL_RGBA8, view.frame.size); });
    runPostProcess(view, programs, "ssao_blur.frag");
}

}  // namespace render
