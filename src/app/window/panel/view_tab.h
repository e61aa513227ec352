#pragma once

#include "app/window/workbench.h"

namespace app {

/// The switches, the split view and the user's own settings.
std::optional<Action> showViewTab(Workbench& bench);

}  // namespace app
