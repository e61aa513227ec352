// Missions written into a folder of their own, beside the bundled assets, and loaded as any other.
#pragma once

#include "scene/load/load.h"
#include "support/catch.h"
#include "support/files.h"

namespace test {

class Mod : public TempFolder {
public:
    [[nodiscard]] scene::Scene load(const std::string& objects, const std::string& name = "missions/a.mis") const {
        scene::Library library(sourceFolder(), {});
        const scene::MissionText text(library.find(write(name, objects).string()));
        scene::Progress progress;
        return scene::loadScene(text, scene::readSkyBox(scene::skyObject(text.mission)), progress);
    }
};

/// The bytes of the first bundled file in that folder of assets/.
inline std::string someAsset(const char* folder) {
    std::vector<std::filesystem::path> files(std::filesystem::directory_iterator(sourceFolder() / "assets" / folder),
                                             {});
    return contentsOf(std::ranges::min(files));
}

inline std::string png(formats::Pixel color) { return formats::encodePng({2, 2, color}, formats::Channels::Rgba); }

inline scene::Terrain levelTerrain(float height) { return {.heights = std::vector(formats::terrainPoints, height)}; }

}  // namespace test
