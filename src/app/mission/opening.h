// What the commands and the window share in opening a mission.
#pragma once

#include <future>

#include "app/options/options.h"
#include "scene/load/load.h"

namespace app {

/// Mounts the games over the bundled missions, wherever the program keeps those.
[[nodiscard]] scene::Library openLibrary(const GameFolders& games, std::optional<formats::Engine> engine = {});
[[nodiscard]] inline scene::Library openLibrary(const MissionOptions& options) {
    return openLibrary(options.games, options.engine);
}

/// As Library::find, but it says so if the default mission is missing because the program's own files are.
[[nodiscard]] scene::MissionSource findMission(scene::Library& library, const std::string& name);

/// All that the command line changes in a mission's Sky.
struct GivenEdits {
    Edits edits;  ///< Those that are borrowed, and then those of `--set`.
    std::shared_ptr<const scene::SkyImages> borrowedSky;
};

/// Borrows what `options` ask for, and reports what the user should know about it. Throws base::InputError.
[[nodiscard]] GivenEdits resolveEdits(scene::Library& library, const scene::MissionText& text,
                                      const MissionOptions& options);

struct OpenMission {
    scene::MissionText text;
    GivenEdits given;
    formats::Object sky;  ///< With the given edits.
    Look look;            ///< With the images of a borrowed sky.
    render::Settings settings;
    scene::LoadOptions loadOptions;  ///< The first of its skies is the scene's own.

    /// Reports whatever the game would misread in the mission. Throws base::InputError.
    OpenMission(scene::Library& library, const MissionOptions& options, Look chosenLook = {});

    /// Loads the same geometry as `load`, but no pictures and no light, so the scene is not fit to draw.
    [[nodiscard]] scene::Scene loadGeometry() const;
    /// Loads the whole scene on another thread, so that the GL context can be made meanwhile. This object must outlive
    /// the future.
    [[nodiscard]] std::future<scene::Scene> load() const;
};

/// Warns of each edit whose field neither fogdemo nor the mission's Sky knows, since it may be misspelt.
void reportUnknownFields(const formats::Mission& mission, const Edits& edits);

/// Reports each broken asset, and all the missing ones in one line.
void reportMissingAssets(const std::string& file, const scene::LoadReport& loadReport);

/// Throws base::InputError if the mission has no such Camera object or place.
[[nodiscard]] scene::Pose startingCamera(const CameraOptions& options, const scene::Scene& scene,
                                         const formats::Mission& mission);

}  // namespace app
