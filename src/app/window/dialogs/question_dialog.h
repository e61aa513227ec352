// Shows the workbench's question, if it has one.
#pragma once

#include <SDL_keycode.h>

#include "app/window/workbench/workbench.h"

namespace app {

/// Call this every frame, whether or not there is a question.
void showQuestionDialog(Workbench& workbench);

/// Answers if `key` is one of the dialog's shortcuts. There must be a question.
void answerByKey(Workbench& workbench, SDL_Keycode key);

}  // namespace app
