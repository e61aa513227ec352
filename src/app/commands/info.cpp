#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "base/text.h"

namespace app {
namespace {

template <typename Items, typename Name>
Json namesOf(const Items& items, const Name& name) {
    Json names = Json::array();
    for (const auto& item : items) names.push_back(base::toUtf8(std::invoke(name, item)));
    return names;
}

Json describeTerrain(const vfs::File& file) {
    const formats::TerrainFile terrain = formats::readTerrain(file.read(), file.label());
    const auto [low, high] = std::ranges::minmax(terrain.heights);
    return {{"version", terrain.version},
            {"minHeight", low},
            {"maxHeight", high},
            {"materials", namesOf(terrain.materials, &formats::TerrainMaterial::name)}};
}

Json describeShape(const vfs::File& file) {
    const formats::Shape shape = formats::readShape(file.read(), file.label());
    const formats::ShapeDetail none;
    const formats::ShapeDetail& largest = shape.details.empty() ? none : shape.details.front();
    const base::Box bounds = formats::boundsOf(largest);
    return {{"version", shape.version},
            {"nodes", shape.nodes.size()},
            {"triangles", formats::countTriangles(largest)},
            {"materials", namesOf(shape.materials, &formats::ShapeMaterial::name)},
            {"min", bounds.empty() ? Json() : toJson(bounds.min)},
            {"max", bounds.empty() ? Json() : toJson(bounds.max)}};
}

Json describeInterior(const vfs::File& file) {
    const formats::InteriorFigures figures = formats::readInterior(file.read(), file.label()).figures;
    return {{"interiorVersion", figures.interiorVersion},
            {"details", figures.details},
            {"surfaces", figures.surfaces},
            {"triangles", figures.triangles},
            {"lightmaps", figures.lightmaps},
            {"zones", figures.zones},
            {"portals", figures.portals},
            {"materials", namesOf(figures.materials, std::identity())},
            {"min", toJson(figures.bounds.empty() ? glm::vec3(0.0f) : figures.bounds.min)},
            {"max", toJson(figures.bounds.empty() ? glm::vec3(0.0f) : figures.bounds.max)}};
}

Json describeSky(const fog::Sky& sky) {
    Json volumes = Json::array();
    for (const fog::Volume& volume : sky.volumesInUse()) {
        volumes.push_back(toJson({volume.visibleDistance, volume.minHeight, volume.maxHeight}));
    }
    return {{"visibleDistance", toJson(sky.visibleDistance)},
            {"fogDistance", toJson(sky.fogDistance)},
            {"fogColor", toJson(sky.fogColor)},
            {"volumes", volumes}};
}

/// Counts the objects of each class, under the first spelling of its name.
Json countObjects(const formats::Mission& mission) {
    std::vector<std::pair<const std::string, Json>> counts;
    std::map<std::string, size_t> places;
    for (const formats::Object& object : mission.objects) {
        const auto [place, isNew] = places.try_emplace(base::lowerCase(object.className), counts.size());
        if (isNew) counts.emplace_back(object.className, 0);
        counts[place->second].second = counts[place->second].second.get<int>() + 1;
    }
    return Json::object_t(counts.begin(), counts.end());
}

Json describeMission(const commands::InfoOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission open(library, options.mission, options.fog.look);
    const formats::Mission& mission = open.text.mission;
    scene::AssetCache cache;
    const scene::LoadReport loadReport = scene::gatherScene(open.text, open.settings.skyBox, cache).loadReport;
    report(loadReport.problems);
    Json notDrawn = Json::object();
    for (const auto& [name, undrawn] : loadReport.notDrawn) notDrawn[name] = undrawn.count;
    const formats::Object* terrain = mission.first("TerrainBlock");
    return {
        {"name", open.text.source.name()},
        {"title", open.text.title()},
        {"file", mission.file},
        {"sky", mission.sky() != nullptr ? describeSky(open.settings.atmosphere.sky) : Json()},
        {"objects", countObjects(mission)},
        {"terrainFile",
         terrain != nullptr && terrain->find("terrainFile") != nullptr ? Json(terrain->text("terrainFile")) : Json()},
        {"missing", namesOf(loadReport.files, &scene::Missing::name)},
        {"missingDatablocks", namesOf(loadReport.datablocks, &scene::Missing::name)},
        {"notDrawn", notDrawn}};
}

}  // namespace

int commands::info(const InfoOptions& options) {
    const std::string& name = options.mission.name;
    const Json json = base::endsWithNoCase(name, ".ter")   ? describeTerrain(vfs::fileNamed(name))
                      : base::endsWithNoCase(name, ".dts") ? describeShape(vfs::fileNamed(name))
                      : base::endsWithNoCase(name, ".dif") ? describeInterior(vfs::fileNamed(name))
                                                           : describeMission(options);
    (options.json ? printJson : printOutline)(json);
    return 0;
}

}  // namespace app
