// The files and folders that the window asks the user for, and what it does with them.
#pragma once

#include "app/window/dialogs/file_dialog.h"
#include "app/window/workbench/workbench.h"

namespace app {

/// `action` is Open, AddLender, ChooseGame, SaveCopy, SaveMap or SaveBeforeAndAfter. `workbench` must have a session,
/// and must outlive the request.
[[nodiscard]] FileDialog::Request fileRequestFor(Action action, Workbench& workbench);

}  // namespace app
