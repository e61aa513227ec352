#include "scene/load/classes.h"

#include <algorithm>

#include "base/text.h"

namespace scene {

Role roleOf(const formats::Object& object) {
    const auto isOneOf = [&](std::initializer_list<std::string_view> classes) {
        return std::ranges::any_of(classes, [&](std::string_view name) { return object.isA(name); });
    };
    if (object.isA("TSStatic")) return Role::Shape;
    if (object.isA("InteriorInstance")) return Role::Interior;
    if (object.isA("PathedInterior")) return Role::MovingPart;
    if (object.isA("ForceFieldBare")) return Role::ForceField;
    if (object.isA("Precipitation")) return Role::Weather;
    if (isOneOf({"StaticShape", "Item", "Turret", "ScopeAlwaysShape"}) ||
        base::endsWithNoCase(object.className, "Vehicle"))
        return Role::Equipment;
    if (isOneOf({"Sky", "Sun", "TerrainBlock", "WaterBlock", "FogCell", "PointLight"})) return Role::Surroundings;
    if (isOneOf({"SimGroup",        "SimSet",          "ScriptGroup",  "ScriptObject",   "Path",
                 "PathCamera",      "Camera",          "Marker",       "MissionMarker",  "MissionArea",
                 "NavigationGraph", "SpawnSphere",     "WayPoint",     "AIObjective",    "AudioEmitter",
                 "SFXEmitter",      "Trigger",         "PhysicalZone", "VehicleBlocker", "Zone",
                 "Portal",          "OcclusionVolume", "LevelInfo"}))
        return Role::Invisible;
    // Games add classes of their own. One that has a place in the world is there to be seen.
    const bool visible =
        object.find("position") != nullptr || base::lowerCase(object.className).starts_with("fx") ||
        isOneOf({"Lightning", "FireballAtmosphere", "ParticleEmissionDummy", "ParticleEmitterNode", "Player",
                 "AIPlayer", "ScatterSky", "SkyBox", "CloudLayer", "BasicClouds", "WaterPlane", "GroundPlane"});
    return visible ? Role::NotDrawn : Role::Invisible;
}

}  // namespace scene
