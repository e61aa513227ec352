// Where observers are: on every floor at each point of a grid, and in the air over it.
#pragma once

#include "scene/rays/ray_caster.h"

namespace analysis {

/// Metres from a player's feet to the eyes.
inline constexpr float eyeHeight = 2.0f;
/// The most metres between two observers in the air over one floor.
inline constexpr float airStep = 10.0f;

/// Lengths are metres.
struct ObserverGrid {
    float step = 8.0f;        ///< Between grid points.
    float above = eyeHeight;  ///< From a floor to the eyes of one who stands on it.
    float air = 50.0f;        ///< How far an observer flies up. A light armour climbs about this far on one charge.

    bool operator==(const ObserverGrid&) const = default;
};

/// A surface on which a player could stand.
struct Floor {
    float height = 0.0f;
    float climb = 0.0f;  ///< The metres that a player can rise before meeting a ceiling. It may be infinite.
};

/// Returns the floors at that place, lowest first. They are the terrain, and each face of an interior that slopes at
/// most 70 degrees, if a player has headroom there.
[[nodiscard]] std::vector<Floor> floorsAt(const scene::RayCaster& rays, glm::vec2 place);

/// Throws base::InputError, with the limit, if that many grids of that radius are too much work. It counts one floor
/// for each grid point, so it needs no scene.
void requireFewObservers(const std::string& file, size_t targets, float radius, const ObserverGrid& grid);

}  // namespace analysis
