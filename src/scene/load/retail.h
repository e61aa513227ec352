// Recognises the files that come with Tribes 2 itself.
#pragma once

#include "vfs/file_tree.h"

namespace scene {

/// Goes by the file's name alone, wherever it lies.
[[nodiscard]] bool isRetailArchive(const std::filesystem::path& path);

/// Whether the tree has the game's own files, packed or not, so that what it lacks the game lacks too.
[[nodiscard]] bool hasRetailGame(const vfs::FileTree& tree);

}  // namespace scene
