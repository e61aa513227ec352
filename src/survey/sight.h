// Who can see a point. The land's part in that is slow to find but never changes; the fog's is quick.
#pragma once

#include <atomic>

#include "fog/camera_fog.h"
#include "survey/places.h"

namespace survey {

inline constexpr float eyeHeight = 2.0f;
/// Whether terrain or a building lies between them. A surface that one of them rests on does not count.
[[nodiscard]] bool isBlocked(const scene::RayCaster& rays, glm::vec3 from, glm::vec3 to);

struct SightRule {
    fog::Atmosphere atmosphere;
    fog::CellBlend blend = fog::CellBlend::EachCell;
    float limit = fog::vanishingAmount;  ///< The most fog through which a point is seen.

    /// V: metres at which the world ends.
    [[nodiscard]] float range() const;
};

struct WatcherGrid {
    float step = 8.0f;  ///< Metres between watchers.
    float above = eyeHeight;
};

/// Throws base::InputError, with the limit, if that many grids of that radius are too much work.
void requireFewWatchers(const std::string& file, size_t targets, float radius, float step);

enum class Sighting : uint8_t { Nobody, Seen, Fogged, Blocked };

struct Sight {
    /// What each watcher makes of the target: row by row from the south-west, with the target in the middle.
    std::vector<Sighting> cells;
    int side = 0;
    float step = 0.0f;
    float range = 0.0f;
    float reach = 0.0f;  ///< Metres, to the farthest watcher who sees it.
    glm::vec3 farthest{0.0f};
    double area = 0.0;  ///< Square metres.
    double areaWithoutFog = 0.0;
};

/// The land's part: a grid of watchers round one target, and whose line to it is clear.
class Sightlines {
public:
    /// Watchers stand on the terrain, but not in its holes; without one, on top of the buildings. `scene` must outlive
    /// this. Once `cancelled` is set, it ends soon with some watchers missing.
    Sightlines(const scene::Scene& scene, const scene::RayCaster& rays, Target target, float radius, WatcherGrid grid,
               const std::atomic<bool>* cancelled = nullptr);

    /// Adds the fog's part. Watchers beyond the radius do not count, whatever the rule's range.
    [[nodiscard]] Sight judge(const SightRule& rule) const;

    [[nodiscard]] const Target& target() const { return target_; }
    [[nodiscard]] float radius() const { return radius_; }
    [[nodiscard]] WatcherGrid grid() const { return grid_; }

private:
    struct Watcher {
        float z = 0.0f;
        Sighting withoutFog = Sighting::Nobody;
    };

    [[nodiscard]] glm::vec2 placeOf(size_t index) const;

    const fog::CellSet* cells_;
    Target target_;
    float radius_;
    WatcherGrid grid_;
    int side_;
    std::vector<Watcher> watchers_;
};

/// Where a watcher's feet would be.
[[nodiscard]] std::optional<float> groundAt(const scene::Scene& scene, const scene::RayCaster& rays, glm::vec2 place);

/// Why the answer may not hold for the real map, or "".
[[nodiscard]] std::string doubtsOfSight(const scene::Shortfall& shortfall);

/// "12.4 ha", or square metres if it is small.
[[nodiscard]] std::string areaText(double squareMetres);

}  // namespace survey
