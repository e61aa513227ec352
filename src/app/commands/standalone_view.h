// A mission that is ready to be drawn with no user, as `render` and `bench` need it.
#pragma once

#include <variant>

#include "app/mission/opening.h"
#include "app/picture/drawing.h"
#include "render/gl/offscreen_context.h"

namespace app {

class StandaloneView {
public:
    enum class Surface { Offscreen, Window };

    /// Throws base::InputError and render::GlError.
    StandaloneView(const MissionOptions& mission, const FogOptions& fog, const PictureOptions& picture,
                   Surface surface = Surface::Offscreen);

    /// Draws the frame, and warns of what the driver turns out to lack.
    render::Counters draw(const render::Frame& frame, const render::gl::Target& target);

    [[nodiscard]] const OpenMission& mission() const { return mission_; }
    [[nodiscard]] const scene::Scene& scene() const { return scene_; }
    [[nodiscard]] const PictureSettings& settings() const { return settings_; }
    /// The frame that the options ask for.
    [[nodiscard]] const render::Frame& firstFrame() const { return firstFrame_; }
    /// Returns null unless the surface is a window.
    [[nodiscard]] const render::Context* window() const { return std::get_if<render::Context>(&context_); }
    /// The surface must not be a window.
    [[nodiscard]] render::gl::Target offscreenTarget() const {
        return std::get<render::OffscreenContext>(context_).target();
    }

private:
    using AnyContext = std::variant<render::OffscreenContext, render::Context>;

    [[nodiscard]] static AnyContext makeContext(const PictureOptions& picture, Surface surface);

    scene::Library library_;
    OpenMission mission_;
    std::future<scene::Scene> loading_;  ///< The scene loads while the context is made.
    AnyContext context_;
    scene::Scene scene_;
    PictureSettings settings_;
    render::Renderer renderer_;
    render::Frame firstFrame_;
};

}  // namespace app
