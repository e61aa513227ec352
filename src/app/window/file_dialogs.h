// What the window asks the Browser, and what it does with the answers.
#pragma once

#include "app/window/browser.h"
#include "app/window/workbench.h"

namespace app {

/// For Action::Open, ChooseGame, SaveCopy or SaveMap. `bench` must outlive the question.
[[nodiscard]] Browser::Question questionFor(Action action, Workbench& bench);

}  // namespace app
