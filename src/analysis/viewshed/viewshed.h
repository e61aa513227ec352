// Viewshed analysis: from where can a target be seen?
//
// Observers stand and fly at the points of a square grid round the target, and one ray is cast from each to the target.
// That finds those whom terrain or an interior blocks; it is slow, but does not depend on the fog. Evaluating the fog
// for the others is quick, and can be repeated for every edit. Time and memory are proportional to the number of
// observers. A verdict holds at the observer's own position, and says nothing of the points between observers.
#pragma once

#include <atomic>

#include "analysis/viewshed/observers.h"
#include "analysis/viewshed/sight_rule.h"

namespace analysis {

/// How widely a target is seen. A grid point counts once if any of its observers sees the target.
struct Exposure {
    float reach = 0.0f;  ///< Metres, to the farthest observer who sees it.
    glm::vec3 farthest{0.0f};
    double area = 0.0;  ///< Square metres.
    double areaWithoutFog = 0.0;
};

struct Coverage {
    /// The best verdict at each grid point: row by row from the south-west, with the target in the middle.
    std::vector<Verdict> cells;
    int side = 0;
    float step = 0.0f;
    glm::vec2 centre{0.0f};
    Exposure onFoot{};
    Exposure inAir{};  ///< This includes the observers on foot.
};

struct Observer {
    glm::vec3 eye{0.0f};
    bool isOnFoot = true;
    Verdict verdict = Verdict::OutOfRange;
};

class Viewshed {
public:
    /// Traces one viewshed for each target. The rays' scene must outlive them. Once `cancelled` is set, it ends soon
    /// with wrong results. Throws base::InputError, which names `file`, if there are too many observers.
    [[nodiscard]] static std::vector<Viewshed> trace(const scene::RayCaster& rays, const std::string& file,
                                                     std::span<const Target> targets, float radius,
                                                     const ObserverGrid& grid,
                                                     const std::atomic<bool>* cancelled = nullptr);

    /// Applies the fog. Observers beyond the radius do not count, whatever the rule's range.
    [[nodiscard]] Coverage evaluate(const SightRule& rule) const;
    /// Returns the observers of the grid point that is nearest to that place, lowest first.
    [[nodiscard]] std::vector<Observer> observersAt(glm::vec2 place, const SightRule& rule) const;
    /// Returns the eyes from which nothing but fog could hide the target.
    [[nodiscard]] std::vector<glm::vec3> unblockedEyes() const;

    [[nodiscard]] size_t observerCount() const;
    /// Returns the box round the target and the grid points that have an observer within `range` metres. Round a
    /// floating base, it is far smaller than the range.
    [[nodiscard]] base::Box boundsWithin(float range) const;
    [[nodiscard]] const Target& target() const { return target_; }
    [[nodiscard]] float radius() const { return radius_; }
    [[nodiscard]] const ObserverGrid& grid() const { return grid_; }

private:
    /// An observer, packed into 8 bytes since there may be millions.
    struct Eye {
        float z = 0.0f;
        uint16_t column = 0;
        bool isOnFoot = true;
        bool isBlocked = false;
    };

    Viewshed(const fog::CellSet& cells, Target target, float radius, const ObserverGrid& grid);

    void placeObservers(const scene::RayCaster& rays, size_t row, size_t maxCount);
    [[nodiscard]] glm::vec3 positionOf(size_t row, const Eye& eye) const;
    [[nodiscard]] Verdict verdictOf(size_t row, const Eye& eye, FogJudge& judge) const;
    /// Fills that row of the cells, and returns its exposure on foot and in the air.
    std::array<Exposure, 2> evaluateRow(size_t row, const SightRule& rule, std::span<Verdict> cells) const;

    const fog::CellSet* cells_;
    Target target_;
    float radius_;
    ObserverGrid grid_;
    int side_;
    /// The observers of each row of the grid, by column and then by height.
    std::vector<std::vector<Eye>> rows_;
};

}  // namespace analysis
