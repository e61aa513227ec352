// Windows' VirtualStore. A program as old as Tribes 2 may not write below Program Files, so Windows quietly puts what
// it writes there into the user's own %LOCALAPPDATA%\VirtualStore, and from then on gives it those files in place of
// the installed ones. Newer programs, such as fogdemo, see only the installed files unless they look there too.
#pragma once

#include <filesystem>
#include <optional>

namespace vfs {

/// The file or folder that stands for `path` in the VirtualStore, if there is one.
[[nodiscard]] std::optional<std::filesystem::path> copyInVirtualStore(const std::filesystem::path& path);

/// If `path` is in the VirtualStore, returns where the game believes it to be.
[[nodiscard]] std::optional<std::filesystem::path> pathOutsideVirtualStore(const std::filesystem::path& path);

}  // namespace vfs
