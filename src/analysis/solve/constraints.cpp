#include "analysis/solve/constraints.h"

#include <set>

#include "analysis/viewshed/viewshed.h"

namespace analysis {

Demand demandOf(const Wish& wish, const scene::RayCaster& rays, const std::string& file, const SightRule& now,
                const ObserverGrid& grid, const std::atomic<bool>* cancelled) {
    Demand demand{.mustBeSeen = wish.kind == Wish::Kind::Keep};
    if (wish.kind == Wish::Kind::Reach) {
        // No solution lengthens the range, so those beyond it need no line.
        if (wish.reach >= now.range()) return demand;
        const std::vector<Viewshed> viewsheds = Viewshed::trace(rays, file, wish.targets, now.range(), grid, cancelled);
        for (size_t i = 0; i < viewsheds.size(); ++i) {
            const Target& target = wish.targets[i];
            for (const glm::vec3 eye : viewsheds[i].unblockedEyes()) {
                if (glm::distance(eye, target.position) > wish.reach) demand.lines.push_back({eye, &target});
            }
        }
        return demand;
    }
    for (const Target& target : wish.targets) {
        for (const glm::vec3 eye : wish.eyes) {
            // A line that fog hides now must stay hidden, since a solution may move a volume away from it.
            const Verdict verdict = judgeSight(rays, now, eye, target).verdict;
            if (verdict == Verdict::Seen || (verdict == Verdict::Fogged && !demand.mustBeSeen))
                demand.lines.push_back({eye, &target});
        }
    }
    return demand;
}

bool Constraints::mayHide(const SightRule& rule) const {
    FogJudge judge(rule, *cells_);
    // The latest lines are the likeliest to fail.
    return std::none_of(workingSet_.rbegin(), workingSet_.rend(), [&](const SightLine& line) {
        return judge.judge(line.eye, *line.target).verdict == Verdict::Seen;
    });
}

bool Constraints::hides(const SightRule& rule) {
    FogJudge judge(rule, *cells_);
    std::optional<SightLine> worst;
    std::pair<float, float> worstFogAndDistance;
    for (const Demand* demand : demands_) {
        if (demand->mustBeSeen) continue;
        for (const SightLine& line : demand->lines) {
            const Sighting sighting = judge.judge(line.eye, *line.target);
            const std::pair fogAndDistance(sighting.amount, sighting.distance);
            if (sighting.verdict != Verdict::Seen || (worst && fogAndDistance >= worstFogAndDistance)) continue;
            worst = line;
            worstFogAndDistance = fogAndDistance;
        }
    }
    if (worst) workingSet_.push_back(*worst);
    return !worst;
}

bool Constraints::keeps(const SightRule& rule) const {
    FogJudge judge(rule, *cells_);
    const auto isSeen = [&](const SightLine& line) {
        return judge.judge(line.eye, *line.target).verdict == Verdict::Seen;
    };
    return std::ranges::all_of(demands_, [&](const Demand* demand) {
        return !demand->mustBeSeen || std::ranges::all_of(demand->lines, isSeen);
    });
}

base::Interval Constraints::heights() const {
    base::Interval heights = base::Interval::none();
    for (const Demand* demand : demands_) {
        for (const SightLine& line : demand->lines) {
            heights.add(line.eye.z);
            heights.add(line.target->position.z);
        }
    }
    return heights;
}

std::vector<float> Constraints::keyHeights() const {
    // The search takes time in the square of their number.
    constexpr size_t maxHeights = 8;
    std::set<float> heights;
    for (const Demand* demand : demands_) {
        for (const SightLine& line : demand->lines) {
            if (heights.size() < maxHeights) heights.insert(line.target->position.z);
        }
    }
    for (const Demand* demand : demands_) {
        if (demand->lines.size() > maxHeights) continue;
        for (const SightLine& line : demand->lines) {
            if (heights.size() < maxHeights) heights.insert(line.eye.z);
        }
    }
    return {heights.begin(), heights.end()};
}

}  // namespace analysis
