// Finds the other copies of a mission that the game may load in its place.
#pragma once

#include <map>

#include "scene/load/load.h"

namespace scene {

/// Remembers the missions of each folder that it has searched, so make a new one after a file has changed.
class MissionCopies {
public:
    /// Returns a warning of code "duplicate-mission" if the mission's own game or mod folder has it again, with other
    /// contents. Never throws.
    [[nodiscard]] std::optional<base::Diagnostic> check(const MissionText& text);

private:
    [[nodiscard]] std::vector<vfs::File> copiesInTribes2Mod(const vfs::File& mission);

    std::map<std::filesystem::path, std::vector<vfs::File>> missionsByMod_;
};

/// Returns a warning if the game may load the mission from outside its own folder, with other contents: from a mod
/// beside `base`, or from one of `games`. Never throws.
[[nodiscard]] std::optional<base::Diagnostic> findCopyInOtherFolders(const MissionText& text,
                                                                     std::span<const std::filesystem::path> games);

/// Returns the Tribes 2 game or mod folder that a loose mission or an archive lies in. For a loose mission outside any
/// `missions` folder, the path is empty.
[[nodiscard]] std::filesystem::path modFolderOf(const std::filesystem::path& file);

}  // namespace scene
