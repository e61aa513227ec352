#include "scene/load/load.h"

#include <algorithm>

#include "base/limits.h"
#include "formats/bounds.h"
#include "scene/depth_masks.h"
#include "scene/light/baking.h"
#include "scene/load/settling.h"
#include "scene/load/starting_pose.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

void report(Progress& progress, float share, const char* step) {
    progress.share = share;
    progress.step = step;
}

/// Returns the most triangles that a frame could have to draw for the mission's objects.
size_t countTriangles(const Scene& scene) {
    std::vector<size_t> ofShape;
    for (const ShapeModel& model : scene.shapeModels) {
        size_t& maxTriangles = ofShape.emplace_back();
        for (const formats::ShapeDetail& detail : model.shape->details)
            maxTriangles = std::max(maxTriangles, formats::countTriangles(detail));
    }
    std::vector<size_t> ofInterior;
    for (const InteriorModel& model : scene.interiorModels) {
        size_t& sum = ofInterior.emplace_back();
        for (const formats::InteriorSurface& surface : model.interior->surfacesOf(0))
            sum += std::max(surface.vertexCount, 2U) - 2;
    }
    size_t count = 0;
    for (const ShapeInstance& shape : scene.shapes) count += ofShape[shape.model];
    for (const InteriorInstance& interior : scene.interiors) count += ofInterior[interior.model];
    for (const Water& water : scene.waters) {
        constexpr size_t ofFarPatch = 4;
        const size_t layers = water.depthMask ? 6 : water.torque ? 4 : 3;
        count += ofFarPatch * water.wet.size() * layers * (water.repeats ? 9 : 1);
    }
    for (const Precipitation& weather : scene.precipitation) count += size_t{2} * weather.drops;
    return count;
}

fog::HeightRange rangeOfObjects(const Scene& scene) {
    base::Box all;
    for (const ShapeInstance& shape : scene.shapes) all.add(shape.bounds);
    for (const InteriorInstance& interior : scene.interiors) all.add(interior.bounds);
    return all.empty() ? fog::HeightRange{} : fog::HeightRange{all.min.z, all.max.z};
}

void placeObjects(Scene& scene) {
    for (InteriorInstance& interior : scene.interiors) {
        interior.bounds = scene.interiorModels[interior.model].bounds.transformed(interior.toWorld);
    }
    settleShapes(scene);
    std::erase_if(scene.interiors, [](const InteriorInstance& interior) { return interior.bounds.empty(); });
    scene.heightRange = scene.terrain ? scene.terrain->range() : rangeOfObjects(scene);
    for (Water& water : scene.waters) {
        if (scene.terrain) fitToTerrain(water, *scene.terrain);
    }
}

void decodeAndLight(Scene& scene, Progress& progress) {
    report(progress, 0.3f, "Decoding textures");
    decodeTextures(scene.textures, scene.loadReport.problems);
    scene.sky.horizon = horizonColor(scene.sky, scene.textures);
    for (auto& [list, sky] : scene.otherSkies) sky.horizon = horizonColor(sky, scene.textures);
    report(progress, 0.6f, "Casting shadows");
    const std::vector<SunRays> suns = traceSuns(scene);
    report(progress, 0.7f, "Lighting the terrain");
    lightTerrain(scene, suns);
    report(progress, 0.8f, "Lighting interiors");
    lightInteriors(scene, suns);
    lightShapes(scene);
    makeDepthMasks(scene);
    report(progress, 1.0f, "Ready");
}

}  // namespace

MissionText::MissionText(const MissionSource& from) : MissionText(from, from.file.read()) {}

MissionText::MissionText(MissionSource from, std::string contents)
    : source(std::move(from)),
      bytes(std::move(contents)),
      mission(formats::readMission(bytes, source.file.label(), source.engine)) {}

std::string MissionText::title() const { return mission.displayName.empty() ? source.name() : mission.displayName; }

Scene loadGeometry(const MissionText& text, const SkyBox& sky, const LoadOptions& options) {
    AssetCache cache;
    Scene scene = gatherScene(text, sky, cache, options);
    formats::checkLimit(text.mission.file, countTriangles(scene), base::limits::sceneTriangles,
                        "triangles in all its objects");
    if (scene.loadReport.terrainIsStandIn) shapeStandInTerrain(scene, text.mission);
    coverHoles(scene);
    placeObjects(scene);
    return scene;
}

Scene loadScene(const MissionText& text, const SkyBox& sky, Progress& progress, const LoadOptions& options) {
    report(progress, 0.05f, "Reading shapes and interiors");
    Scene scene = loadGeometry(text, sky, options);
    formats::checkLimit(text.mission.file, countPixels(scene.textures), base::limits::scenePixels,
                        "pixels in all its textures");
    decodeAndLight(scene, progress);
    scene.start = startingPose(scene, text.mission);
    return scene;
}

void finishScene(Scene& scene, Progress& progress) {
    placeObjects(scene);
    decodeAndLight(scene, progress);
}

}  // namespace scene
