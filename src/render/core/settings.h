// Everything that a picture depends on, apart from the scene.
#pragma once

#include "fog/camera_fog.h"
#include "fog/storm.h"
#include "scene/scene.h"
#include "scene/sky.h"

namespace render {

/// Which water reflects the scene. In the game none does.
enum class Reflections { None, WhereAsked, All };

/// What the picture shows.
enum class ViewMode {
    Color,
    Fog,         ///< The amount of fog at each pixel, as grey.
    Wire,        ///< The triangles, and the fog of each vertex.
    Difference,  ///< Two colour pictures, subtracted; see Renderer::drawDifference.
};

/// The difference view multiplies by this, since two fogs usually differ by only a few levels.
inline constexpr float differenceGain = 4.0f;

/// The defaults give the game's picture.
struct Switches {
    bool fog = true;
    bool perPixel = false;       ///< A shader works out the fog for each pixel, instead of the CPU for each vertex.
    bool depthFogPass = true;    ///< If off, a model that fogs from the depth buffer is drawn like any other model.
    bool dropsObjects = true;    ///< Leave out the objects that the engine leaves out, which can change the picture.
    bool fogCulling = true;      ///< Leave out what fog hides, which changes no pixel.
    bool horizonCulling = true;  ///< Leave out what the terrain hides, which changes no pixel.
    bool bans = true;            ///< Draw the rings of fog over the sky.
    bool weather = true;         ///< Draw rain and snow.
    bool skyTextures = true;     ///< If off, the sky is a box of its solid colour, as on the lowest Sky Detail.
    Reflections reflections = Reflections::WhereAsked;
    bool ssao = false;        ///< Screen-space ambient occlusion.
    bool mergeCells = false;  ///< Touching, equal fog cells count as one room.
    ViewMode view = ViewMode::Color;

    [[nodiscard]] fog::CellBlend cellBlend() const {
        return mergeCells ? fog::CellBlend::Rooms : fog::CellBlend::EachCell;
    }
    [[nodiscard]] bool reflectsIn(const scene::Water& water) const {
        return water.liquid == scene::Liquid::Water &&
               (reflections == Reflections::All || (reflections == Reflections::WhereAsked && water.fullReflect));
    }
    bool operator==(const Switches&) const = default;
};

/// The mission's Sky, and the user's choices.
struct Settings {
    /// As before any storm. atmosphereOf replaces its range of terrain heights and its rule for bans by the scene's.
    fog::Atmosphere atmosphere{};
    scene::SkyBox skyBox{};
    std::optional<fog::Storm> storm{};
    Switches switches{};
    /// If these are set, they are the images of `skyBox`, and those of the scene are not used.
    std::shared_ptr<const scene::SkyImages> skyImages{};

    bool operator==(const Settings&) const = default;
};

/// The camera and the moment.
struct Frame {
    scene::Pose camera{};
    float fov = 90.0f;                  ///< Degrees, across the width.
    glm::ivec2 size{1280, 720};         ///< Pixels.
    double time = 0.0;                  ///< Seconds.
    std::optional<glm::vec3> figure{};  ///< Where the feet of a player stand, who faces the camera.

    /// The tangents of half the field of view, across and up.
    [[nodiscard]] glm::vec2 tanHalfFov() const;
    bool operator==(const Frame&) const = default;
};

/// The atmosphere at `time`, with the storm applied and with what the scene decides.
[[nodiscard]] fog::Atmosphere atmosphereOf(const scene::Scene& scene, const Settings& settings, double time);

/// The exact fog that the frame's camera sees, directly or in a level mirror. The result refers to `scene`.
[[nodiscard]] fog::CameraFog fogOf(const scene::Scene& scene, const Settings& settings, const Frame& frame,
                                   std::optional<float> mirrorHeight = {});

}  // namespace render
