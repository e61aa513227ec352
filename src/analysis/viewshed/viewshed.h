// Viewshed analysis: from where can a point be seen?
//
// Observers stand on a square grid round the target, and one ray is cast from each to the target. That finds those whom
// terrain or an interior blocks; it is slow, but does not depend on the fog. Evaluating the fog for the others is
// quick, and can be repeated for every edit. A verdict holds at the observer's own position, and says nothing of the
// points between observers.
#pragma once

#include <atomic>

#include "analysis/places.h"
#include "base/interval.h"
#include "fog/camera_fog.h"

namespace analysis {

/// Metres from a player's feet to the eyes.
inline constexpr float eyeHeight = 2.0f;

/// The range of the game's quality setting, which multiplies every distance of the fog; see fog::Options::visibility.
inline constexpr base::Interval qualitySettings{0.5f, 1.0f};
/// Whether terrain or an interior lies between them. A surface that one of them rests on does not count.
[[nodiscard]] bool isBlocked(const scene::RayCaster& rays, glm::vec3 from, glm::vec3 to);

struct SightRule {
    fog::Atmosphere atmosphere;
    fog::CellBlend blend = fog::CellBlend::EachCell;
    float limit = fog::vanishingAmount;  ///< The most fog through which a point is seen.

    /// Returns the visible distance on the rule's quality setting, in metres. Nothing farther is drawn.
    [[nodiscard]] float range() const;

    bool operator==(const SightRule&) const = default;
};

struct ObserverGrid {
    float step = 8.0f;  ///< Metres between observers.
    float above = eyeHeight;
};

/// Throws base::InputError, with the limit, if that many grids of that radius are too much work.
void requireFewObservers(const std::string& file, size_t targets, float radius, float step);

enum class Verdict : uint8_t { NoObserver, Seen, Fogged, Blocked };

struct Coverage {
    /// What each observer makes of the target: row by row from the south-west, with the target in the middle.
    std::vector<Verdict> cells;
    int side = 0;
    float step = 0.0f;
    float range = 0.0f;
    float reach = 0.0f;  ///< Metres, to the farthest observer who sees it.
    glm::vec3 farthest{0.0f};
    double area = 0.0;  ///< Square metres.
    double areaWithoutFog = 0.0;
};

/// A grid of observers round one target, which records whose line of sight is clear.
class Viewshed {
public:
    /// Observers stand on the terrain, but not in its holes; without one, on top of the interiors. `scene` must outlive
    /// this. Once `cancelled` is set, it ends soon with some observers missing.
    Viewshed(const scene::Scene& scene, const scene::RayCaster& rays, Target target, float radius, ObserverGrid grid,
             const std::atomic<bool>* cancelled = nullptr);

    /// Applies the fog. Observers beyond the radius do not count, whatever the rule's range.
    [[nodiscard]] Coverage evaluate(const SightRule& rule) const;

    [[nodiscard]] const Target& target() const { return target_; }
    [[nodiscard]] float radius() const { return radius_; }
    [[nodiscard]] ObserverGrid grid() const { return grid_; }

private:
    struct Observer {
        float z = 0.0f;
        Verdict withoutFog = Verdict::NoObserver;
    };

    [[nodiscard]] glm::vec2 placeOf(size_t index) const;

    const fog::CellSet* cells_;
    Target target_;
    float radius_;
    ObserverGrid grid_;
    int side_;
    std::vector<Observer> observers_;
};

/// Returns the height of an observer's feet: on the terrain or, without one, on top of the interiors.
[[nodiscard]] std::optional<float> standingHeightAt(const scene::Scene& scene, const scene::RayCaster& rays,
                                                    glm::vec2 place);

/// Says why the answer may not hold for the real map, or "".
[[nodiscard]] std::string viewshedCaveats(const scene::LoadReport& loadReport);

/// Writes an area as "12.4 ha", or in square metres if it is small.
[[nodiscard]] std::string areaText(double squareMetres);

}  // namespace analysis
