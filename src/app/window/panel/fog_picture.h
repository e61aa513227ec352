// The fog texture as the window shows it: far on the left, high at the top, over a chessboard.
#pragma once

#include "app/window/workbench.h"
#include "fog/fog_texture.h"

namespace app {

/// What the pictures of the fog are drawn from, in one frame.
struct FogFacts {
    const scene::Scene& scene;
    const scene::RayCaster& rays;
    render::Frame frame;
    fog::Atmosphere atmosphere;
    fog::CameraFog fog;
    fog::TribesFog tribes;  ///< Whichever model is in force.

    /// `bench` must have a scene. `side` is one of a Comparison.
    explicit FogFacts(const Workbench& bench, const std::string& side = "");

private:
    FogFacts(const Workbench& bench, const render::Settings& settings);
};

class FogPicture {
public:
    /// As a widget, `side` across. Models without a fog texture get the same table of their own fog.
    void show(const FogFacts& facts, float side, std::optional<glm::vec3> marked = {});

private:
    fog::FogTexture texels_;
    render::gl::Texture texture_;
};

}  // namespace app
