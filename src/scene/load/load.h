// From a mission to a Scene. A missing or broken asset gets a stand-in and an entry in Scene::loadReport.
#pragma once

#include <atomic>

#include "scene/load/asset_cache.h"
#include "scene/load/library.h"
#include "scene/scene.h"
#include "scene/sky.h"

namespace scene {

/// A mission's file, read. Throws base::InputError.
struct MissionText {
    MissionSource source;
    std::string bytes;
    formats::Mission mission;
    bool forTorque = isForTorque(mission);

    explicit MissionText(const MissionSource& from);
    MissionText(MissionSource from, std::string contents);

    /// The header's DisplayName, or the file's name.
    [[nodiscard]] std::string title() const;
};

/// How far a load has come; another thread may watch it.
struct Progress {
    std::atomic<float> share = 0.0f;
    std::atomic<const char*> step = "Reading the mission";
};

/// The quick half: finds and parses what the mission names, and places it. No picture is decoded and nothing is lit.
[[nodiscard]] Scene gatherScene(const MissionText& text, const SkyBox& sky, AssetCache& cache);

/// The slow half, for a scene that is gathered or put together by hand: pictures, bounds, water and light.
void finishScene(Scene& scene, Progress& progress);

/// Both halves. Throws base::InputError only for a mission past a limit.
[[nodiscard]] Scene loadScene(const MissionText& text, const SkyBox& sky, Progress& progress);

}  // namespace scene
