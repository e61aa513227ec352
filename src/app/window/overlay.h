// What is laid over the view: the readout, messages, help and questions. `room` is the part that no panel covers.
#pragma once

#include "app/window/panel/fog_picture.h"

namespace app::overlay {

/// For those who have no hand on the keys. Returns what was pressed.
[[nodiscard]] std::optional<Action> showButtons(const Workbench& bench, bool panelOpen);
void showReadout(const Workbench& bench, const FogFacts& facts, glm::vec2 room, float frameMilliseconds, float scale);
/// Of a split view, it is that of the side on which it sits.
void showInset(const Workbench& bench, FogPicture& picture);
void showCrosshair(glm::vec2 room);
/// The names of the sides, and the key of the view.
void showLabels(const Workbench& bench, glm::vec2 room);
/// What can be done with a point of the scene. `asked` is a new one. Returns whether the sight map is wanted.
bool showPointMenu(Workbench& bench, glm::vec3 point, bool asked);
/// The latest message, a lasting error of the file, and how to fly for those who have not yet.
void showMessages(const Workbench& bench, glm::vec2 room, bool welcome);
void showHelp();
void showProgress(const scene::Progress& progress);
/// What to do with unsaved edits.
void showQuestion(Workbench& bench);

}  // namespace app::overlay
