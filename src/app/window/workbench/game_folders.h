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

// These two reload the open mission, so that its assets change at once, and notify the user of any failure.
void addGameFolder(Workbench& workbench, const std::filesystem::path& folder);
void removeGameFolder(Workbench& workbench, const std::filesystem::path& folder);

/// Opens whatever the user has dropped on the window: a folder as a game, and anything else as a mission or an archive.
void openPath(Workbench& workbench, const std::string& path);

}  // namespace app
