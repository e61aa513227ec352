// The menu of all missions that can be opened with one click, and of the game folders.
#pragma once

#include "app/window/workbench/workbench.h"

namespace app {

class MissionMenu {
public:
    void open() { isOpening_ = true; }
    /// Call this every frame, open or not. It returns what one of its buttons asks the window for.
    std::optional<Action> show(Workbench& workbench);

private:
    /// Returns whether a mission was chosen.
    bool showMissions(Workbench& workbench, bool takesFirst);

    bool isOpening_ = false;
    std::string search_;
    /// The missions and archives beside the open one, by their full names.
    std::vector<std::string> neighbours_;
};

}  // namespace app
