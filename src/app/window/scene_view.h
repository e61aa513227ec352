// The scene's picture in the window. It is kept, so that the panel can be drawn again without it, and may be smaller
// than the place where it shows.
#pragma once

#include <functional>

#include "app/window/pacing.h"
#include "render/gl/framebuffer.h"
#include "render/shading/programs.h"
#include "render/software/optimizations.h"

namespace app {

class SceneView {
public:
    /// `asked` is the samples for each pixel, if the user has chosen.
    SceneView(const render::Context& context, std::optional<int> asked, const render::RenderTuning& tuning);

    /// Calls `draw(pixels)` to make the picture, for a place of `size` pixels. If `lowered`, it has as many as there is
    /// time for. Throws render::GlError.
    void draw(glm::ivec2 size, bool lowered, const std::function<void(glm::ivec2)>& draw);
    /// Puts it at the top left of the window.
    void show();
    /// What the frame took, without the swap. Call it for each frame in which the picture was drawn.
    void frameTook(float seconds);

    /// Whether the picture must be drawn for every frame, since the driver cannot keep it.
    [[nodiscard]] bool isFleeting() const { return !render::gl::Framebuffer::isSupported(); }
    /// Of the last picture.
    [[nodiscard]] float scale() const { return scale_; }
    /// Seconds between two of the display's pictures.
    [[nodiscard]] float refreshPeriod() const;

private:
    const render::Context& context_;
    int samples_;
    ResolutionGovernor governor_;
    std::optional<render::gl::Framebuffer> target_;
    render::gl::MultisampleResolver resolver_;
    render::Programs programs_;
    bool hasProgram_;
    glm::ivec2 size_{1};

    float scale_ = 1.0f;
    bool lowered_ = false;
};

}  // namespace app
