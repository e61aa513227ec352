// The one rule by which `sight`, `probe`, `solve` and the window's markers say whether an eye sees a target.
//
// It follows the renderer. The line of sight goes to the target's aim point, but its distance and its fog are taken at
// its position, where the game takes them. So a target that is hidden by fog is one that is not drawn.
#pragma once

#include "analysis/places.h"
#include "base/interval.h"
#include "fog/camera_fog.h"

namespace analysis {

/// The range of the game's quality setting, which multiplies every distance of the fog; see fog::Options::visibility.
inline constexpr base::Interval qualitySettings{0.5f, 1.0f};

struct SightRule {
    fog::Atmosphere atmosphere;
    fog::CellBlend blend = fog::CellBlend::EachCell;
    float limit = fog::vanishingAmount;  ///< The most fog through which a point is seen.
    bool dropsObjects = true;            ///< What the engine drops by its bounding box counts as hidden by fog.

    /// Returns the visible distance on the rule's quality setting, in metres. Nothing farther is drawn.
    [[nodiscard]] float range() const {
        return std::max(atmosphere.sky.visibleDistance * atmosphere.options.visibility, 0.0f);
    }
    [[nodiscard]] SightRule atQuality(float quality) const;

    bool operator==(const SightRule&) const = default;
};

/// These are in order, from the worst view to the best. Only a viewshed gives `SeenFromAir`.
enum class Verdict : uint8_t { OutOfRange, Blocked, Fogged, SeenFromAir, Seen };
inline constexpr size_t verdictCount = 5;

/// Returns "seen on foot", "hidden by fog" and so on.
[[nodiscard]] const char* nameOf(Verdict verdict);

struct Sighting {
    Verdict verdict = Verdict::OutOfRange;
    float distance = 0.0f;  ///< Metres.
    float amount = 0.0f;    ///< The fog on the target, or 0 if it is out of range.
};

[[nodiscard]] Sighting judgeSight(const scene::RayCaster& rays, const SightRule& rule, glm::vec3 eye,
                                  const Target& target);

// The rule has two halves. The first is slow and does not depend on the fog, so its answer can be kept.

/// Says whether terrain or an interior lies between the points. A surface that one of them rests on does not count.
[[nodiscard]] bool isBlocked(const scene::RayCaster& rays, glm::vec3 from, glm::vec3 to);

/// Gives the verdicts for lines of sight that are not blocked. Each thread needs one of its own.
class FogJudge {
public:
    /// `rule` and `cells` must outlive this.
    FogJudge(const SightRule& rule, const fog::CellSet& cells);

    [[nodiscard]] const SightRule& rule() const { return rule_; }
    [[nodiscard]] Sighting judge(glm::vec3 eye, const Target& target);

private:
    const SightRule& rule_;
    const fog::CellSet& cells_;
    /// The game's model is moved from eye to eye, since a viewshed has many thousands of them to judge in one frame.
    std::optional<fog::TribesFog> tribes_;
};

}  // namespace analysis
