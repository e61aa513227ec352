// Saves the open mission for the user: it asks before a retail archive is changed, and tells the outcome.
#pragma once

#include "app/window/workbench/workbench.h"

namespace app {

struct SaveRequest {
    std::filesystem::path path{};  ///< Empty for Document::savePath.
    bool removesByteOrderMark = false;
    /// Leaves the mission, once it is saved and the user has read any notes on that.
    std::function<void()> thenLeave{};
};

/// The workbench must have a session. A failure is shown to the user, and keeps the edits.
void saveOpenMission(Workbench& workbench, SaveRequest request = {});

}  // namespace app
