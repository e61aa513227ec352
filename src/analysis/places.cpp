#include "analysis/places.h"

#include <fmt/format.h>

#include <cmath>

#include "base/text.h"
#include "formats/script/values.h"

namespace analysis {
namespace {

using formats::Object;
using scene::Obstacles;

std::optional<PlaceKind> kindOf(const Object& object) {
    const std::string block = base::lowerCase(base::trimmed(object.text("dataBlock")));
    const auto has = [&](std::string_view word) { return block.find(word) != std::string::npos; };
    if (object.isA("SpawnSphere")) return PlaceKind::Spawn;
    if (object.isA("Camera")) return PlaceKind::Camera;
    if (object.isA("WayPoint")) return PlaceKind::Waypoint;
    if (object.isA("Turret")) return PlaceKind::Turret;
    const bool item = object.isA("Item");
    if (!item && !object.isA("StaticShape")) return {};
    if (has("flipflop") || block.ends_with("nexus")) return PlaceKind::Objective;
    if (scene::isFlag(object)) return PlaceKind::Flag;
    // Items with the names below are packs to pick up.
    if (item || has("stand")) return {};
    if (has("generator") || has("solarpanel")) return PlaceKind::Generator;
    if (has("station") || has("invypad") || has("ammopad")) return PlaceKind::Station;
    return has("sensor") ? std::optional(PlaceKind::Sensor) : std::nullopt;
}

int teamOf(const formats::Mission& mission, const Object& object) {
    for (int up = object.parent; up >= 0; up = mission.objects[up].parent) {
        const std::string name = base::lowerCase(mission.objects[up].name);
        if (name.size() > 4 && name.starts_with("team") && name.find_first_not_of("0123456789", 4) == std::string::npos)
            return std::max(formats::toInt(name.substr(4)), 0);
    }
    return std::max(formats::toInt(object.text("team")), 0);
}

std::string labelOf(const Object& object) {
    for (const char* field : {"nameTag", "name"}) {
        // One that starts with a control character is a string's number in a game that is long over.
        const std::string_view text = base::trimmed(object.text(field));
        if (!text.empty() && static_cast<unsigned char>(text.front()) >= ' ') return std::string(text);
    }
    return object.name;
}

/// Mappers sink markers into the terrain, where there is nothing to look at.
glm::vec3 outOfTheGround(glm::vec3 point, const scene::RayCaster& rays) {
    const scene::Scene& scene = rays.scene();
    const bool hasFloor = rays.cast({point, {0.0f, 0.0f, -1.0f}}, 50.0f, Obstacles::Footing).has_value();
    if (scene.terrain && !hasFloor) point.z = std::max(point.z, scene.terrain->heightAt(point) + 1.0f);
    return point;
}

scene::RestingPlace restOf(const scene::Scene& scene, size_t object, glm::vec3 position) {
    const auto found = scene.equipment.find(object);
    // While a changed mission loads, the scene is still the old one, in which that object may be another.
    const bool isSame = found != scene.equipment.end() && glm::vec2(found->second.position) == glm::vec2(position);
    return isSame ? found->second : scene::RestingPlace{position};
}

/// Returns the metres from `point` to the first terrain or interior that way, up to `farthest`.
float roomFrom(const scene::RayCaster& rays, glm::vec3 point, glm::vec3 way, float farthest) {
    // The first finds walls from either side, and the second finds stand-in terrain too.
    for (const Obstacles obstacles : {Obstacles::Sight, Obstacles::Footing})
        farthest = rays.cast({point, way}, farthest, obstacles).value_or(scene::Hit{farthest}).distance;
    return farthest;
}

/// Moves a camera in toward `point` until no shape but the one in `ownBounds` covers that. Returns its new distance.
float distancePastShapes(const scene::RayCaster& rays, glm::vec3 point, const base::Box& ownBounds, glm::vec3 away,
                         float distance) {
    // The camera's near plane needs this many metres.
    constexpr float clearance = 0.2f;
    while (distance > 0.0f) {
        const std::optional<scene::Hit> hit = rays.cast({point + away * distance, -away}, distance, Obstacles::Drawn);
        if (!hit || ownBounds.distanceTo(point + away * (distance - hit->distance)) < 0.01f) return distance;
        distance -= hit->distance + clearance;
    }
    return 0.0f;
}

}  // namespace

std::string_view nameOf(PlaceKind kind) {
    constexpr std::array names{"flag",   "objective", "generator", "station", "turret",
                               "sensor", "spawn",     "waypoint",  "camera"};
    return names[static_cast<size_t>(kind)];
}

std::string Target::noun() const {
    const std::string name = id.substr(id.find('/') + 1);
    return name.empty() ? "point" : name.substr(0, name.find_first_of("123456789"));
}

std::string Target::title() const {
    if (id.empty()) return fmt::format("Point {:.0f}, {:.0f}, {:.0f}", position.x, position.y, position.z);
    const std::string number = id.substr(id.find_last_not_of("0123456789") + 1);
    const std::string name = noun() + (number.empty() ? "" : ' ' + number);
    return team != 0 ? fmt::format("Team {} {}", team, name) : base::capitalised(name);
}

std::vector<Place> findPlaces(const formats::Mission& mission, const scene::Scene& scene) {
    std::vector<Place> places;
    std::map<std::string, int> counts;
    for (size_t index = 0; index < mission.objects.size(); ++index) {
        const Object& object = mission.objects[index];
        const std::optional<PlaceKind> kind = kindOf(object);
        if (!kind) continue;
        const scene::Placement placement = scene::Placement::of(object);
        if (!placement.isSane()) continue;
        const int team = teamOf(mission, object);
        std::string id = (team == 0 ? "" : fmt::format("team{}/", team)) + std::string(nameOf(*kind));
        if (const int count = ++counts[id]; count > 1) id += std::to_string(count);
        const std::vector<std::string> gameTypes = scene::gameTypesOf(object);
        places.push_back({.id = id,
                          .kind = *kind,
                          .team = team,
                          .label = labelOf(object),
                          .pose = scene::Pose::looking(placement.position, placement.rotation[1]),
                          .line = object.line,
                          .gameTypes = gameTypes,
                          .isInGameType = scene::existsInGameType(gameTypes, scene.gameType),
                          .rest = restOf(scene, index, placement.position)});
    }
    return places;
}

const Place& findPlace(std::span<const Place> places, const std::string& id, const std::string& file) {
    std::vector<std::string> ids;
    for (const Place& place : places) {
        if (base::equalsNoCase(place.id, id)) return place;
        ids.push_back(place.id);
    }
    throw base::InputError(
        file, fmt::format("has no place \"{}\"; {}", id,
                          ids.empty() ? "it has none at all" : "the nearest are " + base::nearestNames(id, ids)));
}

std::vector<Target> defaultTargets(std::span<const Place> places) {
    std::vector<Target> targets;
    for (const PlaceKind kind : {PlaceKind::Flag, PlaceKind::Objective, PlaceKind::Generator}) {
        for (const Place& place : places) {
            if (place.kind == kind && place.isInGameType) targets.push_back(place.target());
        }
        if (!targets.empty()) break;
    }
    return targets;
}

glm::vec4 teamColor(int team) {
    constexpr std::array<glm::vec4, 5> colors{{{0.2f, 0.78f, 1.0f, 1.0f},
                                               {1.0f, 0.36f, 0.36f, 1.0f},
                                               {0.4f, 0.9f, 0.4f, 1.0f},
                                               {0.85f, 0.5f, 1.0f, 1.0f},
                                               {1.0f, 0.95f, 0.4f, 1.0f}}};
    return team == 0 ? glm::vec4(0.92f, 0.92f, 0.92f, 1.0f) : colors[(team - 1) % colors.size()];
}

scene::Pose viewOf(const Place& place, const scene::RayCaster& rays) {
    if (place.kind == PlaceKind::Camera) return place.pose;
    constexpr float farthest = 12.0f;
    constexpr float markerRadius = 2.0f;
    const bool isMarker = place.kind >= PlaceKind::Spawn;
    const glm::vec3 point = isMarker ? outOfTheGround(place.target().aim(), rays) : place.target().aim();
    const base::Box ownBounds =
        place.rest.bounds.empty() ? base::Box{point - markerRadius, point + markerRadius} : place.rest.bounds;
    const auto clearDistance = [&](glm::vec3 away) {
        return distancePastShapes(rays, point, ownBounds, away, 0.85f * roomFrom(rays, point, away, farthest));
    };
    scene::Pose best{point};
    float bestScore = 0.0f;
    for (const float pitch : {-15.0f, -3.0f, -40.0f, -75.0f}) {
        // From the front first, which wins a tie.
        for (int turn = 0; turn < 16; ++turn) {
            scene::Pose pose{point, std::remainder(place.pose.yaw + 202.5f + 22.5f * static_cast<float>(turn), 360.0f),
                             pitch};
            const glm::vec3 away = -pose.forward();
            const float distance = clearDistance(away);
            pose.position += away * distance;
            // A view through a slit, or past a tree, is a poor one.
            float score = distance * std::cos(glm::radians(pitch + 15.0f));
            for (const glm::vec3 side : {pose.right(), -pose.right(), pose.up()}) {
                if (clearDistance(glm::normalize(away + 0.2f * side)) < 0.7f * distance) score *= 0.7f;
            }
            if (score > bestScore) best = pose;
            bestScore = std::max(bestScore, score);
        }
    }
    return best;
}

}  // namespace analysis
