// The head-up display, which is laid over the view. `viewSize` is the part of the window that no panel covers.
#pragma once

#include "app/window/gui/fog_texture_view.h"
#include "app/window/workbench/action.h"

namespace app::hud {

/// What the last frames cost.
struct FrameStatistics {
    float milliseconds = 0.0f;
    float resolutionScale = 1.0f;  ///< The share of the view's width at which the scene was drawn.
};

/// Shows buttons for the commonest keys, and returns the one that was pressed. `hasGame` says whether any game folder
/// is mounted.
[[nodiscard]] std::optional<Action> showButtons(const scene::LoadReport& loadReport, bool hasGame, bool panelOpen);
/// Says whether this is the game's view, where the camera is, and what is missing.
void showReadout(const MissionSession& session, const FrameFog& frameFog, glm::vec2 viewSize,
                 FrameStatistics statistics);
/// Shows the fog texture in the top right corner. In a split view, it is the texture of the side on which it sits.
void showInset(const MissionSession& session, FogTextureView& textureView);
void showCrosshair(glm::vec2 viewSize);
/// Shows the names of the sides, and the legend of the view.
void showLabels(const ViewState& view, glm::vec2 viewSize);
/// Shows the latest notification, any lasting error of the file, and, if `welcome` is set, how to fly.
void showMessages(const Notifications& notifications, const std::string& fileError, glm::vec2 viewSize, bool welcome);
[[nodiscard]] std::optional<Action> showHelp();
void showProgress(const scene::Progress& progress);

}  // namespace app::hud
