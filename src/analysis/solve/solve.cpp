#include "analysis/solve/solve.h"

#include <numeric>

#include "analysis/solve/search.h"

namespace analysis {
namespace {

glm::vec3 centreOfTargets(std::span<const Wish> wishes) {
    base::Box box;
    for (const Wish& wish : wishes) {
        for (const Target& target : wish.targets) box.add(target.position);
    }
    return box.empty() ? glm::vec3(0.0f) : box.centre();
}

class Solver {
public:
    Solver(const SearchContext& context, const fog::CellSet& cells, const std::vector<Demand>& demands)
        : context_(context), cells_(cells), demands_(demands) {}

    /// Takes the indices of the wishes to meet.
    [[nodiscard]] std::vector<Candidate> meet(const std::vector<size_t>& wishes) const {
        std::vector<Candidate> candidates = extend({context_.editor.present()}, wishes);
        return candidates.empty() ? meetInTurn(wishes) : candidates;
    }

    /// This is a deletion filter: each wish is left out for good if the rest still cannot be met.
    [[nodiscard]] std::vector<size_t> narrowConflict(std::vector<size_t> wishes) const {
        for (size_t i = wishes.size(); i-- > 0;) {
            std::vector<size_t> rest = wishes;
            std::erase(rest, wishes[i]);
            if (meet(rest).empty()) wishes = rest;
        }
        return wishes;
    }

private:
    /// Returns `start` itself if it meets the wishes, and otherwise the changes to it that do.
    [[nodiscard]] std::vector<Candidate> extend(const Candidate& start, const std::vector<size_t>& wishes) const {
        std::vector<const Demand*> chosen;
        chosen.reserve(wishes.size());
        for (const size_t wish : wishes) chosen.push_back(&demands_[wish]);
        Constraints constraints(cells_, chosen);
        // The wishes to keep a view hold for every start.
        if (constraints.hides(context_.editor.ruleWith(start.sky))) return {start};
        return searchEachKind(context_, constraints, start);
    }

    [[nodiscard]] std::vector<Candidate> meetInTurn(const std::vector<size_t>& wishes) const {
        std::vector<size_t> met;
        std::vector<size_t> waiting;
        for (const size_t wish : wishes) (demands_[wish].mustBeSeen ? met : waiting).push_back(wish);
        if (waiting.size() < 2) return {};
        // Those with the most lines come first, since a change for one of them may meet the others too.
        std::ranges::stable_sort(waiting, std::greater(), [&](size_t wish) { return demands_[wish].lines.size(); });

        // Later steps build on the result of earlier ones, so each must be the least change, whatever is asked.
        const SearchContext thorough{context_.editor, context_.change, context_.cancelled};
        const Solver stepSolver(thorough, cells_, demands_);
        constexpr size_t beamWidth = 3;
        std::vector<Candidate> beam{{context_.editor.present()}};
        for (const size_t wish : waiting) {
            met.push_back(wish);
            std::vector<Candidate> next;
            for (const Candidate& start : beam)
                std::ranges::move(stepSolver.extend(start, met), std::back_inserter(next));
            std::ranges::stable_sort(next, {}, &Candidate::change);
            next.resize(std::min(next.size(), beamWidth));
            beam = std::move(next);
        }
        // The rest of the beam is mostly the same changes with other numbers.
        beam.resize(std::min<size_t>(beam.size(), 1));
        return beam;
    }

    const SearchContext& context_;
    const fog::CellSet& cells_;
    const std::vector<Demand>& demands_;
};

}  // namespace

SolveResult solve(const scene::RayCaster& rays, const formats::Mission& mission, const FogSetup& setup,
                  const ObserverGrid& grid, std::span<const Wish> wishes, const std::atomic<bool>* cancelled) {
    SolveResult result;
    std::vector<Demand> demands;
    for (const Wish& wish : wishes) {
        demands.push_back(demandOf(wish, rays, mission.file, setup.rule, grid, cancelled));
        if (demands.back().mustBeSeen && demands.back().lines.empty()) result.idle.push_back(demands.size() - 1);
    }
    std::vector<size_t> all(wishes.size());
    std::iota(all.begin(), all.end(), size_t{0});

    const SkyEditor editor(setup, mission.engine);
    const FogChange change(rays, mission, centreOfTargets(wishes), setup.rule);
    SearchContext context{editor, change, cancelled};
    const Solver solver(context, rays.scene().cells, demands);
    for (const Candidate& candidate : solver.meet(all)) {
        result.solutions.push_back({candidate.summary.empty() ? "The fog meets every wish already." : candidate.summary,
                                    editor.settingsFor(candidate.sky), candidate.change});
    }
    context.stopsAtFirst = true;
    if (result.solutions.empty()) result.conflict = solver.narrowConflict(all);
    return result;
}

}  // namespace analysis
