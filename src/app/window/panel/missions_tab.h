// All that can be opened with one click, and the game folders.
#pragma once

#include "app/window/workbench/workbench.h"

namespace app {

class MissionsTab {
public:
    std::optional<Action> show(Workbench& workbench);

private:
    std::string search_;
    /// The missions and archives beside the open one, by their full names.
    std::vector<std::string> neighbours_;
    base::ChangeDetector<std::string> openName_;
};

/// Returns the missions in the archive or folder of `source`, itself among them, and then the archives in that folder.
/// Never throws.
[[nodiscard]] std::vector<std::string> neighboursOf(const scene::MissionSource& source);

}  // namespace app
