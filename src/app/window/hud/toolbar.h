// The row of buttons at the top left of the window. It stays in the same place whatever else is open.
#pragma once

#include "app/window/gui/widgets.h"
#include "app/window/workbench/action.h"

namespace app::hud {

struct ToolbarState {
    float width = 0.0f;  ///< Buttons that would go past it start another row.
    bool isPanelOpen = false;
    bool showsSightMap = false;
    bool hasBeforeAndAfter = false;  ///< The Sky has changed since the mission was opened.
    bool asksForGame = false;        ///< Files are missing, and no game folder is mounted.
};

struct Toolbar {
    std::optional<Action> pressed;
    gui::Rect covered;
};

/// The height that is kept free for one row of it, with its margins.
[[nodiscard]] inline float toolbarHeight() {
    return ImGui::GetStyle().WindowPadding.y + ImGui::GetFrameHeightWithSpacing();
}

[[nodiscard]] Toolbar showToolbar(const ToolbarState& state);

}  // namespace app::hud
