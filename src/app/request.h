// The command line, parsed and checked. Each command reads the parts that apply to it.
#pragma once

#include <chrono>
#include <filesystem>

#include "app/look.h"
#include "survey/sight.h"

namespace app {

/// A point as the user names it.
struct Where {
    glm::vec3 point{0.0f};
    std::string place{};    ///< Its id, instead of the point.
    bool onGround = false;  ///< Its height is the terrain's.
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
    bool sizeGiven = false;
    std::optional<int> samples;   ///< For each pixel.
    bool fullResolution = false;  ///< In the window, however slow.
    bool labels = false;          ///< On the sides of a split picture.

    Where from;  ///< `probe`
    Where to;
    std::vector<Where> targets;  ///< `sight`
    survey::WatcherGrid watchers;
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
