// Asks what becomes of unsaved edits, while Workbench::hasQuestion holds.
#pragma once

#include <SDL_keycode.h>

#include "app/window/workbench/workbench.h"

namespace app {

/// Call this every frame, whether or not there is a question.
void showUnsavedEditsDialog(Workbench& workbench);

/// Answers if `key` is one of the dialog's shortcuts.
void answerByKey(Workbench& workbench, SDL_Keycode key);

}  // namespace app
