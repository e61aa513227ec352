// Offers the user the edits that a crash has left behind.
#pragma once

#include "app/window/workbench/workbench.h"

namespace app {

/// Asks whether to restore or discard the newest edits of the open mission, if there are any. A rescue file goes only
/// when it is discarded, or when its edits are safe again.
void offerRescuedEdits(Workbench& workbench);

}  // namespace app
