// The scene's picture in the window. It is kept in a framebuffer, so that the panel can be drawn again without drawing
// the scene, and so that it can be drawn at a lower resolution and then enlarged.
#pragma once

#include <deque>
#include <functional>

#include "app/window/pacing.h"
#include "render/gl/framebuffer.h"
#include "render/shading/programs.h"
#include "render/software/optimizations.h"

namespace app {

class SceneViewport {
public:
    using Draw = std::function<void(const render::gl::Target& target, glm::ivec2 pixels)>;

    /// `samples` is the number of MSAA samples, if the user has chosen one.
    SceneViewport(const render::Context& context, std::optional<int> samples, const render::RenderTuning& tuning);

    /// Calls `draw` to make the picture for a view of `size` pixels. With `lowersResolution`, the picture has
    /// only as many pixels as there is time for. Throws render::GlError.
    void draw(glm::ivec2 size, bool lowersResolution, const Draw& draw);
    /// Copies the picture to the top left of the window.
    void show();
    /// Call this for each frame in which the picture was drawn, with the CPU's time before the swap.
    void frameTook(float cpuSeconds);
    /// Returns a message if the driver has failed at MSAA since the last call.
    [[nodiscard]] std::vector<std::string> takeWarnings() { return driver_.takeWarnings(); }

    /// A driver without framebuffer objects cannot keep the picture, so it must be drawn for every frame.
    [[nodiscard]] bool keepsPicture() const { return render::gl::Framebuffer::isSupported(); }
    /// The share of the view's width at which the last picture was drawn.
    [[nodiscard]] float scale() const { return scale_; }
    /// The CPU's or the GPU's time, whichever was longer, for the latest frame of which both are known.
    [[nodiscard]] float frameSeconds() const { return frameSeconds_; }
    [[nodiscard]] int samples() const { return samples_; }
    [[nodiscard]] RefreshRate refreshRate() const;

private:
    /// A frame whose GPU time has not arrived yet.
    struct PendingFrame {
        FrameTimes times;
        bool lowersResolution = false;
    };

    const render::Context& context_;
    int samples_;
    DynamicResolution resolution_;
    std::optional<render::gl::Framebuffer> framebuffer_;
    render::DriverSupport driver_;
    std::optional<render::gl::GpuTimer> timer_;
    std::deque<PendingFrame> pendingFrames_;
    render::Programs programs_;
    bool usesBlitShader_;
    glm::ivec2 size_{1};
    float scale_ = 1.0f;
    float frameSeconds_ = 0.0f;
};

}  // namespace app
