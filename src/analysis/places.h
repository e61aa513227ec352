// The things in a mission that play turns on. They are known by class and datablock name, so no game file is needed.
#pragma once

#include <span>

#include "formats/script/mis.h"
#include "scene/rays/ray_caster.h"

namespace analysis {

/// The weightiest first.
enum class PlaceKind { Flag, Objective, Generator, Station, Turret, Sensor, Spawn, Waypoint, Camera };

[[nodiscard]] std::string_view nameOf(PlaceKind kind);

/// A place is blocked or not at this many metres above its position.
inline constexpr float placeAimHeight = 1.0f;

/// Something that somebody may want to see.
struct Target {
    glm::vec3 position{0.0f};  ///< Its distance and its fog are taken here.
    float aimHeight = 0.0f;    ///< A line of sight goes to this many metres above the position.
    base::Box bounds{};        ///< Empty unless it is drawn as a shape.
    std::string id{};          ///< That of its place, if it is one.
    int team = 0;
    bool isUncertain = false;  ///< See scene::RestingPlace.

    [[nodiscard]] glm::vec3 aim() const { return position + glm::vec3(0.0f, 0.0f, aimHeight); }
    /// Returns "flag", "generator" and so on, or "point".
    [[nodiscard]] std::string noun() const;
    /// Returns "Team 1 flag", or its coordinates.
    [[nodiscard]] std::string title() const;
    bool operator==(const Target&) const = default;
};

struct Place {
    std::string id;  ///< "team1/flag", "team2/turret3", "camera".
    PlaceKind kind = PlaceKind::Flag;
    int team = 0;
    std::string label;  ///< What the mapper called it, or "".
    scene::Pose pose;   ///< As the mission has it.
    int line = 0;
    std::vector<std::string> gameTypes;  ///< Empty if it exists in all.
    bool isInGameType = true;            ///< It exists in the scene's game type.
    scene::RestingPlace rest;

    [[nodiscard]] Target target() const {
        return {rest.position, placeAimHeight, rest.bounds, id, team, rest.isUncertain};
    }
};

/// Returns the places of all game types, in the order of the file. `scene` is the mission's own.
[[nodiscard]] std::vector<Place> findPlaces(const formats::Mission& mission, const scene::Scene& scene);

/// Finds an id in any letter case. Throws base::InputError, with the nearest ids.
[[nodiscard]] const Place& findPlace(std::span<const Place> places, const std::string& id, const std::string& file);

/// Returns the flags of the game type; failing those, its objectives; and failing those, its generators.
[[nodiscard]] std::vector<Target> defaultTargets(std::span<const Place> places);

[[nodiscard]] glm::vec4 teamColor(int team);

/// Returns a view from near by, with nothing in between. A camera's view is its own.
[[nodiscard]] scene::Pose viewOf(const Place& place, const scene::RayCaster& rays);

}  // namespace analysis
