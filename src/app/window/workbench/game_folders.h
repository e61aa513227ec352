// The game and mod folders that the window uses, and remembers from one run to the next.
#pragma once

#include "app/options/options.h"
#include "app/window/workbench/workbench.h"

namespace app {

/// Mounts the remembered games, or else one that is found in `installFolders`, and over them the games in `options`.
/// Whatever the user should know is added to `warnings`.
[[nodiscard]] scene::Library openRememberedLibrary(const MissionOptions& options, Preferences& preferences,
                                                   std::span<const std::filesystem::path> installFolders,
                                                   std::vector<std::string>& warnings);

/// Returns the first Tribes 2 that is under one of its usual names in `folders`, or an empty path.
[[nodiscard]] std::filesystem::path findInstalledGame(std::span<const std::filesystem::path> folders);

/// Returns those of the library's missions that lie in `folder`, or in its copy in the VirtualStore.
[[nodiscard]] std::vector<scene::MissionSource> missionsIn(const scene::Library& library,
                                                           const std::filesystem::path& folder);

/// Returns the missions in the archive or folder of `source`, itself among them, and then the archives in that folder.
/// Never throws.
[[nodiscard]] std::vector<std::string> neighboursOf(const scene::MissionSource& source);

// These two reload the open mission, so that its assets change at once, and notify the user of any failure.
void addGameFolder(Workbench& workbench, const std::filesystem::path& folder);
void removeGameFolder(Workbench& workbench, const std::filesystem::path& folder);

}  // namespace app
