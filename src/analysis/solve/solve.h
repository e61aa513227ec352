// Finds changes to the game's own fog fields that meet a mapper's wishes.
//
// Each wish becomes lines of sight (constraints.h), and each kind of change is searched for the least that meets them
// all (search.h). If no one change does, a beam search meets the wishes one after another, with one change for each.
// Every solution has been tested on every line by the one rule of sight. The searches are not exhaustive, though, so
// finding none does not prove that there is none.
#pragma once

#include <atomic>

#include "analysis/solve/wishes.h"

namespace analysis {

struct SolveResult {
    /// Up to three of different kinds, least change first. If the wishes hold already, there is one with no settings.
    std::vector<Solution> solutions;
    /// Without a solution, the indices of some wishes that have none together, but have one if any is left out.
    std::vector<size_t> conflict{};
    /// The indices of the wishes to keep a view that ask for nothing, since no target is seen from there now.
    std::vector<size_t> idle{};
};

/// Once `cancelled` is set, it ends soon with a wrong result. Throws base::InputError for too many observers.
[[nodiscard]] SolveResult solve(const scene::RayCaster& rays, const formats::Mission& mission, const FogSetup& setup,
                                const ObserverGrid& grid, std::span<const Wish> wishes,
                                const std::atomic<bool>* cancelled = nullptr);

}  // namespace analysis
