// The things in a mission that play turns on. They are known by class and datablock name, so no game file is needed.
#pragma once

#include <span>

#include "formats/script/mis.h"
#include "scene/rays/ray_caster.h"

namespace analysis {

/// The weightiest first.
enum class PlaceKind { Flag, Objective, Generator, Station, Turret, Sensor, Spawn, Waypoint, Camera };

[[nodiscard]] std::string_view nameOf(PlaceKind kind);

/// A point that somebody may want to see.
struct Target {
    glm::vec3 point{0.0f};
    std::string id{};  ///< Of its place, if it is one.
    int team = 0;

    /// "Team 1 flag", or its coordinates.
    [[nodiscard]] std::string title() const;
    bool operator==(const Target&) const = default;
};

struct Place {
    std::string id;  ///< "team1/flag", "team2/turret3", "camera".
    PlaceKind kind = PlaceKind::Flag;
    int team = 0;
    std::string label;  ///< What the mapper called it, or "".
    scene::Pose pose;
    int line = 0;

    /// A metre above its position.
    [[nodiscard]] Target target() const { return {pose.position + glm::vec3(0.0f, 0.0f, 1.0f), id, team}; }
};

/// In the order of the file.
[[nodiscard]] std::vector<Place> findPlaces(const formats::Mission& mission);
[[nodiscard]] std::vector<Target> flagsAmong(std::span<const Place> places);

/// In any letter case. Throws base::InputError, with the nearest ids.
[[nodiscard]] Place findPlace(const formats::Mission& mission, const std::string& id);

[[nodiscard]] glm::vec4 teamColor(int team);

/// From near by, with nothing in between. A camera's is its own.
[[nodiscard]] scene::Pose viewOf(const Place& place, const scene::Scene& scene, const scene::RayCaster& rays);

}  // namespace analysis
