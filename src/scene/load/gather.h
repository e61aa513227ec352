// Private to gatherScene: fetches a mission's assets into a Scene, and notes each one that it cannot.
#pragma once

#include <map>
#include <set>

#include "scene/load/asset_finder.h"
#include "scene/load/load.h"

namespace scene {

struct Gatherer {
    const MissionText& text;
    AssetCache& cache;
    Scene& scene;
    AssetFinder finder{*text.source.tree};
    int line = 0;  ///< Of the object at hand.

    /// What `read` makes of the file; an empty value if it is missing or broken.
    template <typename Read>
    auto fetch(const Lookup& lookup, const Read& read) -> decltype(read(*lookup.file)) {
        try {
            if (lookup.file != nullptr) {
                noteUsed(*lookup.file);
                return read(*lookup.file);
            }
            noteMissing(scene.loadReport.files, lookup.wanted);
        } catch (const base::InputError& error) {
            noteBroken(error);
        }
        return {};
    }

    TextureId texture(const Lookup& lookup, TextureUse use, Sampling sampling = {});
    /// One that needs no file.
    TextureId standInTexture(const std::string& name, TextureUse use);
    /// From the game's scripts or the mission. One that is missing is noted, and has an empty `className`.
    const formats::Datablock& datablock(std::string_view name);
    /// Where a path in that field starts from. The datablock must have the field.
    [[nodiscard]] static vfs::Path folderOf(const formats::Datablock& block, std::string_view field);
    void noteUsed(const vfs::File& file);
    void noteMissing(std::vector<Missing>& list, const std::string& name);
    void noteBroken(const base::InputError& error);
    void warn(const std::string& message);

    std::set<std::string> noted{};
    std::map<std::tuple<std::string, TextureUse, Sampling>, TextureId> textureIds{};
    std::optional<formats::DatablockSet> datablockSet{};  ///< It is read when the first datablock is asked for.
    std::map<std::string, formats::Datablock> datablocks{};
};

void gatherSkies(Gatherer& gatherer, const SkyBox& own, std::span<const SkyBox> others);
/// Shapes, interiors, force fields and weather.
void gatherObjects(Gatherer& gatherer);
void gatherWater(Gatherer& gatherer, const formats::Object& object);
void gatherForceField(Gatherer& gatherer, const formats::Object& object, const Placement& placement);
/// Returns false if it is of a kind that fogdemo does not draw.
[[nodiscard]] bool gatherPrecipitation(Gatherer& gatherer, const formats::Object& object);

}  // namespace scene
