// The files that keep unsaved edits through a crash. docs/formats.md describes them.
//
// NAME-rescued.mis is the whole mission with its edits, which is all that version 1 wrote. Since version 2,
// NAME-rescued.json beside it says which mission that is, and lists the edits themselves.
#pragma once

#include <chrono>

#include "app/mission/document.h"

namespace app {

/// Edits that an earlier run has left behind.
struct RescuedEdits {
    std::filesystem::path path;  ///< Of the `.mis`.
    std::chrono::system_clock::time_point time;
    EditState state{};
    /// Set if the edits were worked out by comparing the two Skies, so that later changes to the mission look like
    /// edits.
    bool isInferred = false;
};

/// Returns a path in that folder for a new rescue file of the mission.
[[nodiscard]] std::filesystem::path unusedRescuePath(const std::filesystem::path& folder,
                                                     const scene::MissionSource& source);
/// Returns the rescue files in that folder of all the missions of that name.
[[nodiscard]] std::vector<std::filesystem::path> listRescueFiles(const std::filesystem::path& folder,
                                                                 const scene::MissionSource& source);

/// Throws base::InputError.
void writeRescueFile(const std::filesystem::path& path, const Document& document);
/// Returns nothing if the file is that of another mission. Throws base::InputError if it cannot be read, or may be of
/// this mission or of another.
[[nodiscard]] std::optional<RescuedEdits> readRescueFile(const std::filesystem::path& path,
                                                         const scene::MissionText& text);
/// Never throws.
void removeRescueFile(const std::filesystem::path& path);

}  // namespace app
