// Looks at folders on the disk as the game does, without regard to letter case. Nothing here throws.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace scene {

/// The last part of the path, as UTF-8.
[[nodiscard]] std::string nameOf(const std::filesystem::path& path);
[[nodiscard]] bool isNamed(const std::filesystem::path& path, std::string_view name);

/// Sorted by name, and empty if the folder cannot be read.
[[nodiscard]] std::vector<std::filesystem::path> entriesOf(const std::filesystem::path& folder);
[[nodiscard]] std::optional<std::filesystem::path> subfolder(const std::filesystem::path& folder,
                                                             std::string_view name);

/// The `base` folder of a game, given the folder it is installed in or its `GameData`.
[[nodiscard]] std::optional<std::filesystem::path> baseFolderIn(const std::filesystem::path& game);

/// Whether the folder is `base`, or a mod beside it in `GameData`.
[[nodiscard]] bool isInstalledMod(const std::filesystem::path& folder);

}  // namespace scene
