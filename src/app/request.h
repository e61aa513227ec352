// The command line, parsed and checked. Each command reads the parts that apply to it.
#pragma once

#include <chrono>
#include <filesystem>

#include "app/look.h"

namespace app {

struct Request {
    std::string mission = "BeggarsRun.mis";
    std::vector<std::string> paths;  ///< `check`
    std::vector<std::filesystem::path> games;
    std::filesystem::path output;
    bool json = false;

    Edits edits;
    Look look;
    render::Frame frame;  ///< But for its camera.
    std::optional<scene::Pose> camera;
    std::optional<size_t> observer;  ///< From 1.

    glm::vec3 from{0.0f};  ///< `probe`
    glm::vec3 to{0.0f};
    bool toGround = false;
    float cameraZ = 0.0f;   ///< `fog-texture`
    int frames = 600;       ///< `bench`
    bool allNotes = false;  ///< `check`
    bool fix = false;

    std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
};

}  // namespace app
