// A mission that is ready to be drawn with no user, as `render` and `bench` need it.
#pragma once

#include <variant>

#include "app/opening.h"
#include "render/gl/offscreen_context.h"
#include "render/renderer.h"

namespace app {

class Offscreen {
public:
    /// `request` must outlive this. Throws base::InputError and render::GlError.
    explicit Offscreen(const Request& request);

    /// With the request's look. Warns of what the driver turns out to lack.
    render::Counters draw(const render::Frame& frame);

    [[nodiscard]] const OpenMission& mission() const { return mission_; }
    [[nodiscard]] const scene::Scene& scene() const { return scene_; }
    /// The request's frame, with its camera.
    [[nodiscard]] const render::Frame& firstFrame() const { return firstFrame_; }

    /// Null unless the request is for one.
    [[nodiscard]] const render::Context* window() const { return std::get_if<render::Context>(&surface_); }

private:
    const Request& request_;
    scene::Library library_;
    OpenMission mission_;
    std::future<scene::Scene> loading_;  ///< Under way while the surface is made.
    std::variant<render::OffscreenContext, render::Context> surface_;
    scene::Scene scene_;
    render::Frame firstFrame_;
    render::Renderer renderer_;
};

}  // namespace app
