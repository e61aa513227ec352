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
    if (has("stand")) return {};
    // Other items with such names are packs to pick up.
    if (item) return has("flag") ? std::optional(PlaceKind::Flag) : std::nullopt;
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
glm::vec3 outOfTheGround(glm::vec3 point, const scene::Scene& scene, const scene::RayCaster& rays) {
    const bool hasFloor = rays.cast({point, {0.0f, 0.0f, -1.0f}}, 50.0f, Obstacles::Footing).has_value();
    if (scene.terrain && !hasFloor) point.z = std::max(point.z, scene.terrain->heightAt(point) + 1.0f);
    return point;
}

}  // namespace

std::string_view nameOf(PlaceKind kind) {
    constexpr std::array names{"flag",   "objective", "generator", "station", "turret",
                               "sensor", "spawn",     "waypoint",  "camera"};
    return names[static_cast<size_t>(kind)];
}

std::string Target::title() const {
    if (id.empty()) return fmt::format("Point {:.0f}, {:.0f}, {:.0f}", point.x, point.y, point.z);
    std::string name = id.substr(id.find('/') + 1);
    if (const size_t digit = name.find_first_of("123456789"); digit != std::string::npos)
        name = fmt::format("{} {}", name.substr(0, digit), name.substr(digit));
    if (team != 0) return fmt::format("Team {} {}", team, name);
    name.front() = static_cast<char>(name.front() - 'a' + 'A');
    return name;
}

std::vector<Place> findPlaces(const formats::Mission& mission) {
    std::vector<Place> places;
    std::map<std::string, int> counts;
    for (const Object& object : mission.objects) {
        const std::optional<PlaceKind> kind = kindOf(object);
        if (!kind) continue;
        const scene::Placement placement = scene::Placement::of(object);
        if (!placement.isSane()) continue;
        const int team = teamOf(mission, object);
        std::string id = (team == 0 ? "" : fmt::format("team{}/", team)) + std::string(nameOf(*kind));
        if (const int count = ++counts[id]; count > 1) id += std::to_string(count);
        places.push_back({id, *kind, team, labelOf(object),
                          scene::Pose::looking(placement.position, placement.rotation[1]), object.line});
    }
    return places;
}

std::vector<Target> flagsAmong(std::span<const Place> places) {
    std::vector<Target> flags;
    for (const Place& place : places) {
        if (place.kind == PlaceKind::Flag) flags.push_back(place.target());
    }
    return flags;
}

Place findPlace(const formats::Mission& mission, const std::string& id) {
    std::vector<std::string> ids;
    for (const Place& place : findPlaces(mission)) {
        if (base::equalsNoCase(place.id, id)) return place;
        ids.push_back(place.id);
    }
    throw base::InputError(mission.file, fmt::format("has no place \"{}\"; {}", id,
                                                     ids.empty() ? "it has none at all"
                                                                 : "the nearest are " + base::nearestNames(id, ids)));
}

glm::vec4 teamColor(int team) {
    constexpr std::array<glm::vec4, 5> colors{{{0.2f, 0.78f, 1.0f, 1.0f},
                                               {1.0f, 0.36f, 0.36f, 1.0f},
                                               {0.4f, 0.9f, 0.4f, 1.0f},
                                               {0.85f, 0.5f, 1.0f, 1.0f},
                                               {1.0f, 0.95f, 0.4f, 1.0f}}};
    return team == 0 ? glm::vec4(0.92f, 0.92f, 0.92f, 1.0f) : colors[(team - 1) % colors.size()];
}

scene::Pose viewOf(const Place& place, const scene::Scene& scene, const scene::RayCaster& rays) {
    if (place.kind == PlaceKind::Camera) return place.pose;
    constexpr float farthest = 12.0f;
    constexpr float ownSize = 2.5f;
    const bool marker = place.kind >= PlaceKind::Spawn;
    const glm::vec3 point = marker ? outOfTheGround(place.target().point, scene, rays) : place.target().point;
    const auto room = [&](glm::vec3 away) {
        return rays.cast({point, away}, farthest, Obstacles::Sight).value_or(scene::Hit{farthest}).distance;
    };
    scene::Pose best{point};
    float bestScore = 0.0f;
    for (const float pitch : {-15.0f, -3.0f, -40.0f, -75.0f}) {
        // From the front first, which wins a tie.
        for (int turn = 0; turn < 16; ++turn) {
            scene::Pose pose{point, std::remainder(place.pose.yaw + 202.5f + 22.5f * static_cast<float>(turn), 360.0f),
                             pitch};
            const glm::vec3 away = -pose.forward();
            const float distance = 0.85f * room(away);
            pose.position += away * distance;
            // A view through a slit, or past a tree, is a poor one.
            float score = distance * std::cos(glm::radians(pitch + 15.0f));
            for (const glm::vec3 side : {pose.right(), -pose.right(), pose.up()}) {
                if (room(glm::normalize(away + 0.2f * side)) < 0.8f * distance) score *= 0.7f;
            }
            if (distance > ownSize && rays.cast({pose.position, -away}, distance - ownSize, Obstacles::Drawn))
                score *= 0.2f;
            if (score > bestScore) best = pose;
            bestScore = std::max(bestScore, score);
        }
    }
    return best;
}

}  // namespace analysis
