// Opens what the user has dropped on the window or on the program, or has picked in a dialog.
#pragma once

#include "app/window/workbench/workbench.h"

namespace app {

/// What to do about the missions of a folder.
enum class FolderMissions {
    Ignore,  ///< The user has a mission open, and most likely wants the game's files for it.
    Offer,
};

/// Adds each folder as a game. Of the missions and archives, it opens the one mission that they hold, or lets the user
/// choose among several. Whatever cannot be read is named.
void openPaths(Workbench& workbench, const std::vector<std::string>& paths,
               FolderMissions folderMissions = FolderMissions::Ignore);

/// Moves the mission's name to `options.paths` if it leaves a choice: it is a folder, or an archive of several
/// missions, or there are further paths. Throws base::InputError for an archive that cannot be read.
[[nodiscard]] WindowOptions withChoiceOfMission(WindowOptions options);

}  // namespace app
