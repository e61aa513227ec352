// Writes a mission's edits to the disk. Each function throws base::InputError, having changed nothing.
#pragma once

#include "app/options/edits.h"
#include "scene/load/load.h"

namespace app {

/// What a save changes besides the Sky.
struct SaveOptions {
    bool removesByteOrderMark = false;
    std::string title{};  ///< Unless it is empty, it replaces that of the DisplayName comment.
};

struct Saved {
    vfs::File file;  ///< Where the mission is now.
    std::string bytes;
    std::string message;                ///< Where it went, and the backup if one was made.
    bool hasWritten = true;             ///< False if the file held all this already.
    std::vector<std::string> losses{};  ///< See vfs::writeFile.
};

/// Saves to a loose file. A mission from an archive may also be saved to an archive, which is otherwise the same as its
/// own. A file that is there already gets a backup, and must be of the same kind.
Saved saveMission(const scene::MissionText& text, const Edits& edits, const std::filesystem::path& output,
                  const SaveOptions& options = {});

/// Returns a name for a loose copy, in the working folder, that no file has yet.
[[nodiscard]] std::filesystem::path pathForCopy(const scene::MissionSource& source);

/// Whether saving there would change one of the archives that come with Tribes 2.
[[nodiscard]] bool replacesRetailArchive(const std::filesystem::path& output);

}  // namespace app
