// The files that come with the program. They are found relative to it, so that its folder can be moved.
#pragma once

#include <filesystem>
#include <optional>

namespace app {

/// The folder that holds the bundled `missions` and `assets`.
[[nodiscard]] std::filesystem::path bundledRoot();

/// Throws base::InputError, with advice, if the bundled missions are not there.
void requireBundledMissions();

/// The first page of the HTML manual, if it is there.
[[nodiscard]] std::optional<std::filesystem::path> manualPath();

}  // namespace app
