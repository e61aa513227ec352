#include "scene/load/gather.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"
#include "formats/script/values.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

using formats::Object;

void gatherTerrain(Gatherer& gatherer, const Object& block) {
    const vfs::Path& folder = gatherer.text.source.folder;
    gatherer.line = block.line;
    Terrain terrain;
    const int squareSize = formats::toInt(block.text("squareSize"));
    terrain.squareSize = static_cast<float>(squareSize > 0 ? std::min(squareSize, base::limits::squareSize) : 8);
    terrain.repeats = block.flag("tile", true);
    if (!base::trimmed(block.text("detailTexture")).empty()) {
        terrain.detail =
            gatherer.texture(gatherer.finder.texture(block.text("detailTexture"), folder), TextureUse::TerrainDetail);
    }

    const Lookup lookup = gatherer.finder.file(block.text("terrainFile"), "terrains", folder);
    formats::TerrainFile file = gatherer.fetch(
        lookup, [](const vfs::File& found) { return formats::readTerrain(found.read(), found.label()); });
    gatherer.scene.loadReport.terrainIsStandIn = file.heights.empty();
    terrain.heights = std::move(file.heights);
    terrain.heights.resize(formats::terrainPoints);
    for (formats::TerrainMaterial& material : file.materials) {
        const Lookup picture = gatherer.finder.terrainMaterial(material.name, lookup.path);
        terrain.materials.push_back({gatherer.texture(picture, TextureUse::Terrain), std::move(material.weights)});
    }
    if (terrain.materials.empty()) {
        terrain.materials.push_back(
            {gatherer.standInTexture("dirt", TextureUse::Terrain), std::vector<uint8_t>(formats::terrainPoints, 255)});
    }
    // Holes belong to interiors that stand-in terrain knows nothing of.
    if (!gatherer.scene.loadReport.terrainIsStandIn) {
        terrain.holes = holesFrom(formats::toIntList(block.text("emptySquares")));
    }
    gatherer.scene.terrain = std::move(terrain);
}

/// Water, cells, lights and cameras.
void gatherSurroundings(Gatherer& gatherer) {
    Scene& scene = gatherer.scene;
    const std::string& file = gatherer.text.mission.file;
    std::vector<fog::Cell> cells;
    for (const Object& object : gatherer.text.mission.objects) {
        gatherer.line = object.line;
        const Placement placement = Placement::of(object);
        if (!placement.isSane()) continue;
        if (object.isA("WaterBlock")) {
            gatherWater(gatherer, object);
        } else if (object.isA("FogCell")) {
            cells.push_back(
                {placement.matrix(), object.number("density", 0.0f), object.color("color", glm::vec3(0.5f))});
        } else if (object.isA("PointLight")) {
            scene.lights.push_back({placement.position, glm::clamp(object.color("color", glm::vec3(1.0f)), 0.0f, 16.0f),
                                    std::clamp(object.number("radius", 10.0f), 0.0f, 1000.0f)});
        } else if (object.isA("Camera")) {
            scene.cameras.push_back(Pose::looking(placement.position, placement.rotation[1]));
        }
        formats::checkLimit(file, scene.waters.size(), base::limits::waterBlocks, "WaterBlocks", object.line);
        formats::checkLimit(file, cells.size(), base::limits::fogCells, "FogCells", object.line);
        formats::checkLimit(file, scene.lights.size(), base::limits::pointLights, "PointLights", object.line);
    }
    scene.cells = fog::CellSet(cells);
}

}  // namespace

TextureId Gatherer::texture(const Lookup& lookup, TextureUse use, Sampling sampling) {
    if (lookup.file == nullptr) noteMissing(scene.loadReport.files, lookup.wanted);
    const std::string key = lookup.file != nullptr ? lookup.path.str() : base::lowerCase(lookup.wanted);
    const auto [entry, isNew] = textureIds.try_emplace({key, use, sampling});
    if (!isNew) return entry->second;

    Texture texture{lookup.wanted, use, sampling};
    if (lookup.file != nullptr) noteUsed(texture.file.emplace(*lookup.file));
    if (key.ends_with(".jpg")) {
        const vfs::File* alpha = text.source.tree->find(vfs::Path(key.substr(0, key.size() - 3) + "alpha.jpg"));
        if (alpha != nullptr) texture.alphaFile = *alpha;
    }
    return entry->second = scene.add(std::move(texture));
}

TextureId Gatherer::standInTexture(const std::string& name, TextureUse use) {
    const auto [entry, isNew] = textureIds.try_emplace({name, use, Sampling{}});
    if (isNew) entry->second = scene.add({name, use});
    return entry->second;
}

const formats::Datablock& Gatherer::datablock(std::string_view name) {
    if (!datablockSet) {
        datablockSet = cache.datablocks(text.source.tree, scene.loadReport.problems);
        datablockSet->scan(text.bytes, (text.source.folder / text.source.name()).str());
    }
    name = base::trimmed(name);
    const auto [entry, isNew] = datablocks.try_emplace(base::lowerCase(name));
    if (isNew) entry->second = datablockSet->find(name);
    if (entry->second.className.empty() && !name.empty()) noteMissing(scene.loadReport.datablocks, std::string(name));
    return entry->second;
}

vfs::Path Gatherer::folderOf(const formats::Datablock& block, std::string_view field) {
    return vfs::Path(block.fields.find(field)->second.file).parent();
}

void Gatherer::noteUsed(const vfs::File& file) {
    if (file.archive) scene.loadReport.archives.insert(file.diskPath);
}

void Gatherer::noteMissing(std::vector<Missing>& list, const std::string& name) {
    if (noted.insert(base::lowerCase(name)).second) list.push_back({name, line});
}

void Gatherer::noteBroken(const base::InputError& error) {
    const base::Diagnostic& cause = error.diagnostic();
    if (!noted.insert(cause.file).second) return;
    scene.loadReport.problems.push_back(
        {cause.file, cause.line, base::Severity::Warning, "bad-asset", cause.message + "; using a stand-in"});
}

void Gatherer::warn(const std::string& message) {
    if (!noted.insert(message).second) return;
    scene.loadReport.problems.push_back({text.mission.file, line, base::Severity::Warning, "bad-object", message});
}

std::optional<Terrain> loadTerrainShape(const MissionText& text) {
    AssetCache cache;
    Scene scene;
    Gatherer gatherer{text, cache, scene};
    if (const Object* block = text.mission.first("TerrainBlock")) gatherTerrain(gatherer, *block);
    return scene.loadReport.terrainIsStandIn ? std::nullopt : std::move(scene.terrain);
}

Scene gatherScene(const MissionText& text, const SkyBox& sky, AssetCache& cache, const LoadOptions& options) {
    Scene scene;
    scene.engine = text.mission.engine;
    scene.gameType = options.gameType ? *options.gameType : defaultGameType(text.mission);
    Gatherer gatherer{text, cache, scene};
    gatherer.noteUsed(text.source.file);
    if (const Object* block = text.mission.first("TerrainBlock")) gatherTerrain(gatherer, *block);
    gatherSkies(gatherer, sky, options.otherSkies);
    gatherSurroundings(gatherer);
    gatherObjects(gatherer);
    scene.suns = readSuns(text.mission);
    return scene;
}

}  // namespace scene
