#include "scene/load/asset_cache.h"

namespace scene {

std::shared_ptr<const formats::Shape> AssetCache::shape(const vfs::File& file, formats::ShapePose pose) {
    auto& shape = shapes_[{file.label(), pose}];
    if (!shape) shape = std::make_shared<formats::Shape>(formats::readShape(file.read(), file.label(), pose));
    return shape;
}

std::shared_ptr<const formats::Interior> AssetCache::interior(const vfs::File& file, std::optional<size_t> movingPart) {
    auto& interior = interiors_[{file.label(), movingPart}];
    if (!interior)
        interior = std::make_shared<formats::Interior>(
            movingPart ? formats::readMovingPart(file.read(), file.label(), *movingPart)
                       : formats::readInterior(file.read(), file.label()));
    return interior;
}

const formats::DatablockSet& AssetCache::datablocks(const std::shared_ptr<const vfs::FileTree>& tree,
                                                    std::vector<base::Diagnostic>& problems) {
    if (tree == scannedTree_) return datablocks_;
    datablocks_ = {};
    scannedTree_ = tree;
    for (const auto& [path, file] : tree->files()) {
        try {
            if (path.str().ends_with(".cs")) datablocks_.scan(file.read(), path.str());
        } catch (const base::InputError& error) {
            problems.push_back({file.label(), 0, base::Severity::Warning, "bad-asset", error.diagnostic().message});
        }
    }
    return datablocks_;
}

}  // namespace scene
