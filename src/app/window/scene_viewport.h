// The scene's picture in the window. It is kept in a framebuffer, so that the panel can be drawn again without drawing
// the scene, and so that it can be drawn at a lower resolution and then enlarged.
#pragma once

#include <functional>

#include "app/window/pacing.h"
#include "render/gl/framebuffer.h"
#include "render/shading/programs.h"
#include "render/software/optimizations.h"

namespace app {

class SceneViewport {
public:
    /// `samples` is the number of MSAA samples, if the user has chosen one.
    SceneViewport(const render::Context& context, std::optional<int> samples, const render::RenderTuning& tuning);

    /// Calls `draw(pixels)` to make the picture for a view of `size` pixels. With `lowersResolution`, the picture has
    /// only as many pixels as there is time for. Throws render::GlError.
    void draw(glm::ivec2 size, bool lowersResolution, const std::function<void(glm::ivec2)>& draw);
    /// Copies the picture to the top left of the window.
    void show();
    /// Call this for each frame in which the picture was drawn, with the frame's time before the swap.
    void frameTook(float seconds);

    /// A driver without framebuffer objects cannot keep the picture, so it must be drawn for every frame.
    [[nodiscard]] bool keepsPicture() const { return render::gl::Framebuffer::isSupported(); }
    /// The share of the view's width at which the last picture was drawn.
    [[nodiscard]] float scale() const { return scale_; }
    /// The seconds between two refreshes of the display.
    [[nodiscard]] float refreshPeriod() const;

private:
    const render::Context& context_;
    int samples_;
    DynamicResolution resolution_;
    std::optional<render::gl::Framebuffer> framebuffer_;
    render::gl::MultisampleResolver resolver_;
    render::Programs programs_;
    bool usesBlitShader_;
    glm::ivec2 size_{1};
    float scale_ = 1.0f;
    bool lowersResolution_ = false;
};

}  // namespace app
