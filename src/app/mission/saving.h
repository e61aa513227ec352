// Writes a mission's edits to the disk. Each function throws base::InputError, having changed nothing.
#pragma once

#include "app/options/edits.h"
#include "scene/load/load.h"

namespace app {

struct Saved {
    vfs::File file;  ///< Where the mission is now.
    std::string bytes;
    std::string message;                ///< Where it went, and the backup if one was made.
    std::vector<std::string> losses{};  ///< See vfs::writeFile.
};

/// Saves to a loose file. A mission from an archive may also be saved to an archive, which is otherwise the same as its
/// own. A file that is there already gets a backup, and must be of the same kind.
Saved saveMission(const scene::MissionText& text, const Edits& edits, const std::filesystem::path& output);

/// Returns a name for a loose copy, in the working folder, that no file has yet.
[[nodiscard]] std::filesystem::path pathForCopy(const scene::MissionSource& source);

}  // namespace app
