// All that can be opened with one click, and the game folders.
#pragma once

#include "app/window/workbench.h"

namespace app {

class MissionsTab {
public:
    std::optional<Action> show(Workbench& bench);

private:
    std::string search_;
    /// The missions and archives beside the open one, by their full names.
    std::vector<std::string> neighbours_;
    std::string neighboursOf_;
};

/// Those in its archive or folder, itself among them, and then the archives in that folder. Never throws.
[[nodiscard]] std::vector<std::string> neighboursOf(const scene::MissionSource& source);

}  // namespace app
