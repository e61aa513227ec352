#include "scene/load/retail.h"

#include <algorithm>
#include <array>

#include "base/system/paths.h"
#include "base/text.h"

namespace scene {

bool isRetailArchive(const std::filesystem::path& path) {
    // These are the archives in `base` of the last retail version, 25034.
    static constexpr std::array<std::string_view, 19> names{
        "audio.vl2",
        "badlands.vl2",
        "base.vl2",
        "classic_maps_v1.vl2",
        "desert.vl2",
        "ice.vl2",
        "interiors.vl2",
        "lava.vl2",
        "lush.vl2",
        "missions.vl2",
        "scripts.vl2",
        "shapes.vl2",
        "skins.vl2",
        "textures.vl2",
        "tr2final093-extras.vl2",
        "tr2final105-client.vl2",
        "tr2final105-server.vl2",
        "voice.vl2",
        "zz_classic_client_v1.vl2",
    };
    return std::ranges::find(names, base::lowerCase(base::labelOf(path.filename()))) != names.end();
}

bool hasRetailGame(const vfs::FileTree& tree) {
    // One archive alone proves nothing, so it takes a file from each of three that no map pack ships.
    return std::ranges::all_of(std::array{"scripts/server.cs", "shapes/light_male.dts", "terrains/katabatic.ter"},
                               [&](const char* name) { return tree.find(vfs::Path(name)) != nullptr; });
}

}  // namespace scene
