// All that a picture of a scene depends on.
#pragma once

#include "fog/camera_fog.h"
#include "fog/storm.h"
#include "scene/scene.h"
#include "scene/sky.h"

namespace render {

struct Switches {
    bool fog = true;
    bool perPixel = false;
    bool fogCulling = true;
    bool hillCulling = true;
    bool bans = true;
    bool reflections = true;
    bool ssao = false;
    bool mergeCells = false;
    bool fogView = false;  ///< Show the amount of fog at each pixel, as grey.
};

struct Settings {
    scene::Sky sky{};
    fog::Options options{};
    std::optional<fog::Storm> storm{};
    Switches switches{};
};

struct Frame {
    scene::Pose camera{};
    float fov = 90.0f;           ///< Degrees, across the width.
    glm::ivec2 size{1280, 720};  ///< Pixels.
    double time = 0.0;           ///< Seconds.
};

/// The air at `time`: the Sky with the options, the storm and the scene's range of heights.
[[nodiscard]] fog::Atmosphere atmosphereOf(const scene::Scene& scene, const Settings& settings, double time);

/// The exact fog that the frame's camera sees. It refers to `scene`.
[[nodiscard]] fog::CameraFog fogOf(const scene::Scene& scene, const Settings& settings, const Frame& frame,
                                   std::optional<float> mirrorHeight = {});

}  // namespace render
