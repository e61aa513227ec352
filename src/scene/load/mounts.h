// Which folders and archives supply a mission's assets, given how games lay out their files.
#pragma once

#include <filesystem>
#include <vector>

#include "vfs/file_tree.h"

namespace scene {

using Problems = std::vector<base::Diagnostic>;

/// A `--game` path: `GameData`, `base`, a mod folder or an archive. Throws base::InputError if it cannot be read.
void mountGame(vfs::FileTree& tree, const std::filesystem::path& path, Problems& problems);

/// Mounts what lies around a mission on disk, and returns the tree's folder for that mission.
[[nodiscard]] vfs::Path mountAround(vfs::FileTree& tree, const std::filesystem::path& missionFolder,
                                    Problems& problems);

/// An archive, over the game that it is installed in, if any.
void mountArchive(vfs::FileTree& tree, const std::filesystem::path& archive, Problems& problems);

}  // namespace scene
