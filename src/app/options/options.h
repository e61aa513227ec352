// The groups of command-line options that several commands share, parsed and checked.
#pragma once

#include <filesystem>

#include "app/options/look.h"
#include "render/software/optimizations.h"

namespace app {

/// Game folders, mod folders and archives. A later one overrides an earlier one.
using GameFolders = std::vector<std::filesystem::path>;

/// The missions to borrow from, named as MissionOptions::name is. The fog wins over that of the sky.
struct LenderOptions {
    std::optional<std::string> skyFrom{};
    std::optional<std::string> fogFrom{};
    bool keepsHeights = false;

    [[nodiscard]] bool any() const { return skyFrom || fogFrom; }
};

/// Which mission to open.
struct MissionOptions {
    std::string name = "BeggarsRun.mis";  ///< A path, or a name that the library knows.
    GameFolders games{};
    Edits edits{};                            ///< From `--set`.
    std::optional<formats::Engine> engine{};  ///< Without it, the mission's file names decide.
    std::optional<std::string> gameType{};    ///< Without it, the mission's default.
    LenderOptions lenders{};
};

/// How its fog is to be seen.
struct FogOptions {
    Look look{};
    double time = 0.0;  ///< Seconds.
};

/// Where the camera starts. At most one member is set; with none, the scene chooses.
struct CameraOptions {
    std::optional<scene::Pose> pose{};
    std::optional<size_t> number{};      ///< The mission's Nth Camera object, counted from 1.
    std::optional<std::string> place{};  ///< The id of a place to look at.

    [[nodiscard]] bool any() const { return pose || number || place; }
};

/// Which of the renderer's code paths to take.
struct TuningOptions {
    std::optional<render::Rasterizer> rasterizer{};      ///< Without it, the driver's name decides.
    std::vector<render::OptimizationSwitch> disabled{};  ///< From `--without`.

    /// Needs a current GL context.
    [[nodiscard]] render::RenderTuning resolve() const {
        render::RenderTuning tuning(rasterizer.value_or(render::rasterizerNamed(render::rendererName())));
        for (const render::OptimizationSwitch& each : disabled) tuning.software.*each.isOn = false;
        return tuning;
    }
};

/// The options of the commands that draw the scene.
struct PictureOptions {
    CameraOptions camera{};
    float fov = render::Frame().fov;    ///< Degrees, across the width.
    std::optional<glm::ivec2> size{};   ///< Pixels.
    std::optional<glm::vec3> figure{};  ///< See render::Frame.
    std::optional<int> samples{};       ///< MSAA samples for each pixel.
    bool labels = false;                ///< Write the names of the sides and the legend into a saved picture.
    TuningOptions tuning{};

    [[nodiscard]] glm::ivec2 sizeOrDefault() const { return size.value_or(render::Frame().size); }
};

/// The options of the window, which opens when no command is named.
struct WindowOptions {
    MissionOptions mission{};
    FogOptions fog{};
    PictureOptions picture{};
    bool fullResolution = false;      ///< Never use dynamic resolution, however slow a frame is.
    bool reopensLastMission = false;  ///< Set when the program was started with no arguments.
    /// If there are any, the user chooses among their missions, and `mission` only fills the window meanwhile.
    std::vector<std::string> paths{};

    /// Whether some option would mean nothing until a mission is chosen.
    [[nodiscard]] bool concernsOneMission() const {
        return !mission.edits.empty() || mission.lenders.any() || mission.gameType || picture.camera.any() ||
               picture.figure;
    }
};

/// A point as the user names it.
struct Location {
    glm::vec3 point{0.0f};
    std::string place{};     ///< The id of a place, which replaces `point`.
    bool onTerrain = false;  ///< Only X and Y were given, and the height is the terrain's.
};

}  // namespace app
