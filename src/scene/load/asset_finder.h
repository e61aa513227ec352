// Where the name of an asset leads. Each lookup tries Torque's reading of the name and then Tribes 2's, so no mission
// has to say which it is.
#pragma once

#include <string>
#include <vector>

#include "vfs/file_tree.h"

namespace scene {

struct Lookup {
    const vfs::File* file = nullptr;  ///< Null if it was not found.
    vfs::Path path;                   ///< Where it was found.
    std::string wanted;               ///< What to call it when it is missing.
};

class AssetFinder {
public:
    /// `tree` must outlive this and every Lookup.
    explicit AssetFinder(const vfs::FileTree& tree) : tree_(tree) {}

    /// A file that a script in the folder `from` names. `kind` is its Tribes 2 folder, such as "shapes".
    [[nodiscard]] Lookup file(std::string_view name, std::string_view kind, const vfs::Path& from) const;
    /// A texture that such a script names.
    [[nodiscard]] Lookup texture(std::string_view name, const vfs::Path& from) const;
    /// A texture that the shape, interior or material list at `owner` names.
    [[nodiscard]] Lookup textureOf(std::string_view name, const vfs::Path& owner) const;
    [[nodiscard]] Lookup terrainMaterial(std::string_view name, const vfs::Path& terrain) const;

private:
    [[nodiscard]] Lookup firstPicture(const std::vector<vfs::Path>& candidates, std::string wanted) const;

    const vfs::FileTree& tree_;
};

}  // namespace scene
