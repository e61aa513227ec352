#pragma once

#include <filesystem>

#include "app/look.h"
#include "scene/load/load.h"

namespace app {

struct Saved {
    std::filesystem::path path;
    std::string bytes;
    std::string message;  ///< Where it went, and the backup if one was made.
};

/// Writes the mission with `edits` to `output` or, if that is empty, over the mission itself. A bundled or archived one
/// becomes a new file in the working folder. Throws base::InputError, having changed nothing.
Saved saveMission(const scene::MissionText& text, const Edits& edits, const std::filesystem::path& output = {});

}  // namespace app
