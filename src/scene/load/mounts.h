// Which folders and archives supply a mission's assets, given how games lay out their files.
#pragma once

#include "base/error.h"
#include "vfs/file_tree.h"

namespace scene {

using Problems = std::vector<base::Diagnostic>;

/// A `--game` path: `GameData`, `base`, a Torque game, a mod folder or an archive. Throws base::InputError if it cannot
/// be read.
void mountGame(vfs::FileTree& tree, const std::filesystem::path& path, Problems& problems);

/// A file, a folder or an archive, and where in the tree it goes.
struct Mount {
    std::filesystem::path source;
    vfs::Path at;

    bool operator==(const Mount&) const = default;
};

struct Surroundings {
    std::vector<Mount> mounts;  ///< Weakest first.
    vfs::Path folder;           ///< The mission's own, in the tree.
};

/// What lies around a mission and belongs to it. Only named folders: the one that holds them may be somebody's home.
[[nodiscard]] Surroundings surroundingsOf(const vfs::File& mission);

void mount(vfs::FileTree& tree, const Mount& what, Problems& problems);

}  // namespace scene
