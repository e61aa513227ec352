// What the commands share in opening a mission.
#pragma once

#include <future>

#include "app/request.h"
#include "scene/load/load.h"

namespace app {

/// The request's games, and the bundled missions wherever the program keeps them.
[[nodiscard]] scene::Library openLibrary(const Request& request);

struct OpenMission {
    scene::MissionText text;
    formats::Object sky;  ///< With the request's edits.
    render::Settings settings;

    /// Tells of what the game would misread in the mission. Throws base::InputError.
    OpenMission(scene::Library& library, const Request& request);

    /// Enough to know the terrain, the cells and what is missing; not fit to draw.
    [[nodiscard]] scene::Scene survey() const;
    /// On another thread, so that the GL context can be made meanwhile. This must outlive the future.
    [[nodiscard]] std::future<scene::Scene> load() const;
};

/// Warns of each edit whose field neither fogdemo nor that Sky knows, since it may be misspelt.
void tellOfUnknownFields(const formats::Mission& mission, const Edits& edits);
/// Each broken asset, and one line for all that is missing.
void reportMissingAssets(const std::string& file, const scene::LoadReport& loadReport);

/// Throws base::InputError if the mission has no such observer or place.
[[nodiscard]] scene::Pose cameraFor(const Request& request, const scene::Scene& scene, const formats::Mission& mission);

}  // namespace app
