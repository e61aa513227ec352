// The searches for the least change of each kind that meets the constraints.
//
// Every number that a search tries is a whole number of metres. A single number is walked away from its present value,
// one step at a time, until the constraints hold; since the change only grows on the way, no other value of that number
// alone changes less. A whole volume is searched on a grid of floors and ceilings, which a compass search then refines.
// For each floor and ceiling, bisection finds the longest visibility that hides enough. That result meets the
// constraints too, but is only a local optimum.
#pragma once

#include "analysis/solve/constraints.h"
#include "analysis/solve/fog_change.h"
#include "analysis/solve/sky_editor.h"

namespace analysis {

struct Candidate {
    fog::Sky sky{};
    float change = 0.0f;
    std::string summary{};
};

struct SearchContext {
    const SkyEditor& editor;
    const FogChange& change;
    const std::atomic<bool>* cancelled = nullptr;
    bool stopsAtFirst = false;  ///< Any candidate will do, so each search ends with its first.
};

/// Returns the best of nearer haze, a changed volume and a new volume, as far as each can meet the constraints. They
/// are changes to `start`, whose summary they continue, and the least change comes first.
[[nodiscard]] std::vector<Candidate> searchEachKind(const SearchContext& context, const Constraints& constraints,
                                                    const Candidate& start);

}  // namespace analysis
