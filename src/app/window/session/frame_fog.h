#pragma once

#include "app/window/session/mission_session.h"

namespace app {

/// The exact fog of one frame, from which the readout, the markers and the diagrams take their numbers.
struct FrameFog {
    const scene::Scene& scene;
    const scene::RayCaster& rays;
    render::Frame frame;
    fog::Atmosphere atmosphere;
    fog::CameraFog fog;     ///< By the model in force.
    fog::TribesFog tribes;  ///< By the game's model, whichever is in force.

    explicit FrameFog(const MissionSession& session, const ComparisonSide& side = {})
        : FrameFog(session, session.look().settings(session.document.text()->mission, session.sky(), side)) {}

private:
    FrameFog(const MissionSession& session, const render::Settings& settings)
        : scene(session.scene()),
          rays(session.rays()),
          frame(session.frame()),
          atmosphere(render::atmosphereOf(scene, settings, frame.time)),
          fog(render::fogOf(scene, settings, frame)),
          tribes(atmosphere.sky, atmosphere.options, {frame.camera.position.z}) {}
};

}  // namespace app
