#include "missions/stage.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/props.h"

namespace art {
namespace {

MissionObject skyOf(const Weather& weather) {
    MissionObject::Fields fields{
        {"cloudHeightPer[0]", "0.35"},
        {"cloudSpeed1", "0.0002"},
        {"visibleDistance", toField(weather.visibleDistance)},
        {"useSkyTextures", "1"},
        {"renderBottomTexture", "0"},
        {"SkySolidColor", toField(vec4(weather.fogColor, 1.0f))},
        {"fogDistance", toField(weather.fogDistance)},
        {"fogColor", toField(vec4(weather.fogColor, 1.0f))},
    };
    std::vector<FogLayer> layers = weather.layers;
    layers.resize(3);
    for (size_t i = 0; i < layers.size(); ++i) {
        fields.emplace_back(fmt::format("fogVolume{}", i + 1),
                            toField(vec3(layers[i].visibility, layers[i].floor, layers[i].ceiling)));
    }
    fields.emplace_back("materialList", weather.sky + ".dml");
    fields.emplace_back("windVelocity", "1 0.4 0");
    for (size_t i = 0; i < layers.size(); ++i) {
        fields.emplace_back(fmt::format("fogVolumeColor{}", i + 1), toField(layers[i].color));
    }
    return objectAt("Sky", "Sky", vec3(0.0f), vec3(1.0f), fields);
}

MissionObject sunOf(const Weather& weather) {
    return {"Sun",
            "Sun",
            {{"direction", toField(-weather.toSun)},
             {"color", toField(vec4(weather.sunColor, 1.0f))},
             {"ambient", toField(vec4(weather.ambient, 1.0f))}}};
}

float hundredths(float value) { return std::round(value * 100.0f) / 100.0f; }

}  // namespace

MissionObject objectAt(const std::string& className, const std::string& name, vec3 position, vec3 scale,
                       const MissionObject::Fields& fields, const std::string& rotation) {
    position = {hundredths(position.x), hundredths(position.y), hundredths(position.z)};
    MissionObject object{
        className, name, {{"position", toField(position)}, {"rotation", rotation}, {"scale", toField(scale)}}};
    object.fields.insert(object.fields.end(), fields.begin(), fields.end());
    return object;
}

Stage::Stage(const Weather& weather, Land land, uint32_t seed)
    : land_(std::move(land)), random_(seed), environment_{skyOf(weather), sunOf(weather)} {}

void Stage::addTerrain(const std::string& file, const std::string& detailTexture) {
    environment_.push_back(
        objectAt("TerrainBlock", "Terrain", {vec2(-0.5f * Land::span), 0.0f}, vec3(1.0f),
                 {{"detailTexture", detailTexture}, {"terrainFile", file}, {"squareSize", toField(Land::squareSize)}}));
}

void Stage::addWater(vec3 centre, float side, const std::string& surfaceTexture, const std::string& envMapTexture) {
    const vec3 size(side, side, 20.0f);
    environment_.push_back(objectAt("WaterBlock", "Lake", centre - size * vec3(0.5f, 0.5f, 1.0f), size,
                                    {{"liquidType", "Water"},
                                     {"waveMagnitude", "0.2"},
                                     {"surfaceTexture", surfaceTexture},
                                     {"surfaceOpacity", "0.7"},
                                     {"envMapTexture", envMapTexture},
                                     {"envMapIntensity", "0.25"},
                                     {"removeWetEdges", "0"},
                                     {"fullReflect", "1"}}));
}

void Stage::addCamera(const std::string& name, vec3 position, float yaw, float pitch) {
    cameras_.push_back(
        objectAt("Camera", name, position, vec3(1.0f), {{"dataBlock", "Observer"}}, rotationField(yaw, pitch)));
    keepClear(position, 5.0f);
}

void Stage::addBuilding(const std::string& file, vec3 position, float yaw, float scale) {
    buildings_.push_back(
        objectAt("InteriorInstance", "", position, vec3(scale), {{"interiorFile", file}}, rotationField(yaw, 0.0f)));
}

void Stage::addShape(const std::string& file, vec3 position, float yaw, float scale) {
    shapes_.push_back(objectAt("TSStatic", "", position, vec3(hundredths(scale)), {{"shapeName", file}},
                               rotationField(std::round(yaw), 0.0f)));
}

void Stage::plant(const std::string& file, vec2 place, float yaw, float scale, float footprint) {
    addShape(file, {place, land_.lowestWithin(place, footprint * scale)}, yaw, scale);
    keepClear(place, footprint * scale + 1.0f);
}

void Stage::addLight(vec3 position, vec3 color, float radius) {
    addEffect(objectAt("PointLight", "", position, vec3(1.0f),
                       {{"color", toField(vec4(color, 1.0f))}, {"radius", toField(radius)}}));
}

void Stage::addLampPost(vec3 foot, float yaw, float radius, vec3 color) {
    addShape("fd_lamp_post.dts", foot, yaw);
    keepClear(foot, 6.0f);
    addLight(placed(foot, yaw) * vec4(lampPostFlame, 1.0f), color, radius);
}

void Stage::addFlag(vec2 place) {
    if (teams_.empty()) addDatablock("datablock ItemData(FdFlag) {\n\tshapeFile = \"fd_flag.dts\";\n};\n\n");
    const MissionObject flag =
        objectAt("Item", "", land_.above(place, 0.0f), vec3(1.0f), {{"dataBlock", "FdFlag"}, {"static", "1"}});
    teams_.push_back({.className = "SimGroup", .name = fmt::format("Team{}", teams_.size() + 1), .children = {flag}});
}

std::vector<vec2> Stage::scatter(const Scatter& scatter) {
    constexpr int triesEach = 400;
    std::vector<vec2> places;
    for (int i = 0; i < triesEach * scatter.count && std::ssize(places) < scatter.count; ++i) {
        const vec2 place = scatter.centre + scatter.radius * vec2(random_.inBall());
        if (random_.unit() >= scatter.chance(land_.near(place))) continue;
        const float scale = mix(scatter.scales.x, scatter.scales.y, std::pow(random_.unit(), 2.0f));
        const auto covers = [&](vec3 circle) {
            return glm::distance(vec2(circle), place) < circle.z + scatter.footprint * scale;
        };
        if (std::any_of(taken_.begin(), taken_.end(), covers)) continue;
        const std::string& shape = scatter.shapes[random_.below(scatter.shapes.size())];
        plant(shape, place, random_.between(0.0f, 360.0f), scale, scatter.footprint);
        places.push_back(place);
    }
    return places;
}

std::string Stage::script(const std::string& displayName, const std::string& quote, int halfWidth) const {
    std::vector<MissionObject> objects{{"MissionArea",
                                        "MissionArea",
                                        {{"area", fmt::format("{0} {0} {1} {1}", -halfWidth, 2 * halfWidth)},
                                         {"flightCeiling", "1000"},
                                         {"flightCeilingRange", "50"}}}};
    objects.insert(objects.end(), environment_.begin(), environment_.end());
    const auto addGroup = [&](const std::string& name, const std::vector<MissionObject>& members) {
        if (!members.empty()) objects.push_back({.className = "SimGroup", .name = name, .children = members});
    };
    addGroup("ObserverDropPoints", cameras_);
    addGroup("Teams", teams_);
    addGroup("Buildings", buildings_);
    addGroup("Effects", effects_);
    addGroup("Scenery", shapes_);
    return writeMission(displayName, quote, datablocks_, objects);
}

}  // namespace art
