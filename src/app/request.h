// The command line, parsed and checked. Each command reads the parts that apply to it.
#pragma once

#include <chrono>
#include <filesystem>

#include "analysis/viewshed/viewshed.h"
#include "app/look.h"
#include "render/software/optimizations.h"

namespace app {

/// A point as the user names it.
struct Where {
    glm::vec3 point{0.0f};
    std::string place{};    ///< Its id, instead of the point.
    bool onGround = false;  ///< Its height is the terrain's.
};

/// The code path that the user has asked for.
struct TuningOptions {
    std::optional<render::Rasterizer> rasterizer;      ///< Without it, the driver's name decides.
    std::vector<render::OptimizationSwitch> disabled;  ///< From `--without`.

    /// Needs a current GL context.
    [[nodiscard]] render::RenderTuning resolve() const {
        render::RenderTuning tuning(rasterizer.value_or(render::detectRasterizer()));
        for (const render::OptimizationSwitch& each : disabled) tuning.software.*each.isOn = false;
        return tuning;
    }
};

struct Request {
    std::string mission = "BeggarsRun.mis";
    std::vector<std::string> paths;  ///< `check`
    std::vector<std::filesystem::path> games;
    std::filesystem::path output;
    bool json = false;
    bool bare = false;  ///< There were no arguments at all.

    Edits edits;
    Look look;
    render::Frame frame;  ///< But for its camera.
    std::optional<scene::Pose> camera;
    std::optional<size_t> observer;  ///< From 1.
    std::optional<std::string> at;   ///< A place to look at.
    TuningOptions tuning;
    bool savings = false;
    bool sizeGiven = false;
    std::optional<int> samples;   ///< For each pixel.
    bool fullResolution = false;  ///< In the window, however slow.
    bool labels = false;          ///< On the sides of a split picture.

    Where from;  ///< `probe`
    Where to;
    std::vector<Where> targets;  ///< `sight`
    analysis::ObserverGrid observers;
    float sightLimit = fog::vanishingAmount;
    std::optional<float> cameraZ;  ///< `fog-texture` and `fit`
    std::string fitted;            ///< The model.
    int frames = 600;              ///< `bench`
    bool still = false;
    bool inWindow = false;
    bool allNotes = false;  ///< `check`
    bool fix = false;

    std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
};

}  // namespace app
