// The head-up display, which is laid over the view. `viewSize` is the part of the window that no panel covers.
#pragma once

#include "app/window/gui/fog_texture_view.h"
#include "app/window/gui/widgets.h"

namespace app::hud {

/// What the last frames cost.
struct FrameStatistics {
    float milliseconds = 0.0f;
    float resolutionScale = 1.0f;  ///< The share of the view's width at which the scene was drawn.
};

// Those of the following that return rectangles return what they cover, which the markers then keep clear of.

/// Says whether this is the game's view, where the camera is, and what is missing. It goes in the top left of `room`.
gui::Rect showReadout(const MissionSession& session, const FrameFog& frameFog, const gui::Rect& room,
                      FrameStatistics statistics);
/// Shows the fog texture in the top right corner. In a split view, it is the texture of the side on which it sits.
gui::Rect showInset(const MissionSession& session, FogTextureView& textureView);
void showCrosshair(glm::vec2 viewSize);
/// Shows the names of the sides, and the legend of the view.
std::vector<gui::Rect> showLabels(const ViewState& view, glm::vec2 viewSize);
struct MessageParts {
    bool showsDetails = true;  ///< Whether the notification is followed by its details.
    bool showsKeys = false;    ///< Whether a last line tells how to fly.
};
/// Shows the latest notification, and any lasting error of the file.
gui::Rect showMessages(const Notifications& notifications, const std::string& fileError, glm::vec2 viewSize,
                       MessageParts parts);
void showProgress(const scene::Progress& progress);

}  // namespace app::hud
