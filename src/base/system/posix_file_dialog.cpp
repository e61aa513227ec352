#include "base/system/file_dialog.h"

namespace base::system {

FileDialogResult showFileDialog(const FileChoice& /*choice*/) { return {.wasShown = false}; }

}  // namespace base::system
