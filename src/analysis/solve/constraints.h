// Wishes as lines of sight that must be hidden, or must stay visible.
//
// A wish for a reach makes a line for each of many thousands of observers, of which only a few decide the answer. So
// the lines are checked by constraint generation. A candidate is first tried on a small working set, which rejects
// most. Only a promising one is tried on all lines, and if it fails, its worst line joins the working set.
#pragma once

#include <atomic>

#include "analysis/solve/wishes.h"

namespace analysis {

/// A line that nothing but fog could hide.
struct SightLine {
    glm::vec3 eye{0.0f};
    const Target* target = nullptr;
};

/// What one wish asks for.
struct Demand {
    bool mustBeSeen = false;
    std::vector<SightLine> lines{};
};

/// The demand refers to the wish's targets. Throws base::InputError, which names `file`, for too many observers.
[[nodiscard]] Demand demandOf(const Wish& wish, const scene::RayCaster& rays, const std::string& file,
                              const SightRule& now, const ObserverGrid& grid, const std::atomic<bool>* cancelled);

/// A copy has a working set of its own, so each thread needs one.
class Constraints {
public:
    /// `cells` and the demands must outlive this.
    Constraints(const fog::CellSet& cells, std::vector<const Demand*> demands)
        : cells_(&cells), demands_(std::move(demands)) {}

    /// Says whether all the lines of the working set are hidden. It is quick, and false is final.
    [[nodiscard]] bool mayHide(const SightRule& rule) const;
    /// Says whether every line that must be hidden is. If not, the working set grows.
    [[nodiscard]] bool hides(const SightRule& rule);
    /// Says whether every line that must stay visible does.
    [[nodiscard]] bool keeps(const SightRule& rule) const;

    /// Returns the range of heights that the lines pass through. Fog outside it changes no verdict.
    [[nodiscard]] base::Interval heights() const;
    /// Returns the heights of the targets and of the single eyes, at which a volume's edge is likely to matter.
    [[nodiscard]] std::vector<float> keyHeights() const;

private:
    const fog::CellSet* cells_;
    std::vector<const Demand*> demands_;
    std::vector<SightLine> workingSet_;
};

}  // namespace analysis
