// What is laid over the view: the readout, messages, help and questions. `room` is the part that no panel covers.
#pragma once

#include "app/window/panel/fog_picture.h"

namespace app::overlay {

void showReadout(const Workbench& bench, const FogFacts& facts, float frameMilliseconds);
void showInset(const FogFacts& facts, FogPicture& picture);
void showCrosshair();
void showComparison(const Workbench& bench);
/// The latest message, a lasting error of the file, and how to fly for those who have not yet.
void showMessages(const Workbench& bench, glm::vec2 room, bool welcome);
void showHelp();
void showProgress(const scene::Progress& progress);
/// What to do with unsaved edits.
void showQuestion(Workbench& bench);

}  // namespace app::overlay
