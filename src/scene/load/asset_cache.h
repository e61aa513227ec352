// Parsed files, so that missions which share them read each once. For one thread. Each call throws base::InputError.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <utility>

#include "formats/dif/dif.h"
#include "formats/dts/dts.h"
#include "formats/script/datablocks.h"
#include "vfs/file_tree.h"

namespace scene {

class AssetCache {
public:
    [[nodiscard]] std::shared_ptr<const formats::Shape> shape(const vfs::File& file, formats::ShapePose pose);
    [[nodiscard]] std::shared_ptr<const formats::Interior> interior(const vfs::File& file,
                                                                    std::optional<size_t> movingPart);

    /// Those of every script in the tree. A script that cannot be read goes to `problems`.
    [[nodiscard]] const formats::DatablockSet& datablocks(const std::shared_ptr<const vfs::FileTree>& tree,
                                                          std::vector<base::Diagnostic>& problems);

private:
    std::map<std::pair<std::string, formats::ShapePose>, std::shared_ptr<const formats::Shape>> shapes_;
    std::map<std::pair<std::string, std::optional<size_t>>, std::shared_ptr<const formats::Interior>> interiors_;
    std::shared_ptr<const vfs::FileTree> scannedTree_;
    formats::DatablockSet datablocks_;
};

}  // namespace scene
