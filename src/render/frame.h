// All that a picture of a scene depends on.
#pragma once

#include "fog/camera_fog.h"
#include "fog/storm.h"
#include "scene/scene.h"
#include "scene/sky.h"

namespace render {

/// Which water mirrors the scene. In the game none does.
enum class Mirrors { None, WhereAsked, All };

/// The difference view multiplies by this, since most gaps between two fogs are a few levels.
inline constexpr float differenceGain = 4.0f;

struct Switches {
    bool fog = true;
    bool perPixel = false;
    bool depthPass = true;     ///< Off, a model that is a pass over the picture is drawn by vertex instead.
    bool dropsObjects = true;  ///< As the engine does, by a rule that shows.
    bool fogCulling = true;    ///< Our own, which changes no pixel.
    bool hillCulling = true;
    bool bans = true;
    Mirrors mirrors = Mirrors::WhereAsked;
    bool ssao = false;
    bool mergeCells = false;
    bool fogView = false;  ///< Show the amount of fog at each pixel, as grey.
    bool wire = false;     ///< Show the triangles, and the fog of each vertex.

    [[nodiscard]] fog::CellBlend cellBlend() const {
        return mergeCells ? fog::CellBlend::Rooms : fog::CellBlend::EachCell;
    }
    [[nodiscard]] bool mirrorIn(const scene::Water& water) const {
        return water.liquid == scene::Liquid::Water &&
               (mirrors == Mirrors::All || (mirrors == Mirrors::WhereAsked && water.fullReflect));
    }
};

struct Settings {
    fog::Atmosphere atmosphere{};
    scene::SkyBox skyBox{};
    std::optional<fog::Storm> storm{};
    Switches switches{};
};

struct Frame {
    scene::Pose camera{};
    float fov = 90.0f;                  ///< Degrees, across the width.
    glm::ivec2 size{1280, 720};         ///< Pixels.
    double time = 0.0;                  ///< Seconds.
    std::optional<glm::vec3> figure{};  ///< The feet of a player, who faces the camera.
};

/// The air at `time`: the Sky with the options, the storm and the scene's range of heights.
[[nodiscard]] fog::Atmosphere atmosphereOf(const scene::Scene& scene, const Settings& settings, double time);

/// The exact fog that the frame's camera sees. It refers to `scene`.
[[nodiscard]] fog::CameraFog fogOf(const scene::Scene& scene, const Settings& settings, const Frame& frame,
                                   std::optional<float> mirrorHeight = {});

}  // namespace render
