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

struct LoadOptions {
    std::vector<SkyBox> otherSkies{};       ///< Those that may be drawn besides the scene's own.
    std::optional<std::string> gameType{};  ///< Without it, the mission's default.
};

/// Finds and parses what the mission names. This is enough to know what is missing.
[[nodiscard]] Scene gatherScene(const MissionText& text, const SkyBox& sky, AssetCache& cache,
                                const LoadOptions& options = {});

/// Gathers the scene and puts everything where it is drawn. No picture is decoded and nothing is lit.
[[nodiscard]] Scene loadGeometry(const MissionText& text, const SkyBox& sky, const LoadOptions& options = {});

/// Gives the same geometry, ready to draw. Throws base::InputError only for a mission past a limit.
[[nodiscard]] Scene loadScene(const MissionText& text, const SkyBox& sky, Progress& progress,
                              const LoadOptions& options = {});

/// Reads the heights and holes of the mission's terrain. Returns nothing if it has none, or if that cannot be read.
[[nodiscard]] std::optional<Terrain> loadTerrainShape(const MissionText& text);

/// The files of one sky.
struct SkyFiles {
    vfs::Path list{};                    ///< Where the material list was found. It is empty if that is missing.
    std::vector<vfs::File> found{};      ///< The list, and then its images.
    std::vector<std::string> missing{};  ///< Those without which the sky would have a gap.
};

/// Looks for a sky as the mission `source` would.
[[nodiscard]] SkyFiles findSkyFiles(const MissionSource& source, const std::string& materialList);

/// Loads a sky as that mission would. A file that cannot be read goes to `problems`. Throws base::InputError only for
/// a sky past a limit.
[[nodiscard]] SkyImages loadSkyImages(const MissionText& text, const std::string& materialList,
                                      std::vector<base::Diagnostic>& problems);

/// Makes a scene that was put together by hand ready to draw.
void finishScene(Scene& scene, Progress& progress);

}  // namespace scene
