#include "analysis/solve/search.h"

#include <cmath>
#include <functional>
#include <set>

#include "analysis/solve/summaries.h"
#include "base/parallel.h"

namespace analysis {
namespace {

/// The limits of a volume that is searched as a whole, in metres. The terrain's fog texture shows a thinner one poorly.
constexpr float minVolumeDepth = 10.0f;
constexpr base::Interval volumeVisibilities{5.0f, base::limits::viewDistance};

/// Keeps the best of the fogs that it is offered.
class Search {
public:
    Search(const SearchContext& context, Constraints constraints, const fog::Sky& start)
        : context_(context), constraints_(std::move(constraints)), start_(start), heights_(constraints_.heights()) {
        heights_ = {std::floor(heights_.low) - 1.0f, std::ceil(heights_.high) + 1.0f};
    }

    [[nodiscard]] const std::optional<Candidate>& best() const { return best_; }

    void searchHaze() {
        const float visible = start_.visibleDistance;
        const base::Interval distances{1.0f, visible};
        walk(visible, distances, [](fog::Sky& sky, float metres) { sky.visibleDistance = metres; });
        walk(start_.fogDistance, {0.0f, visible}, [](fog::Sky& sky, float metres) { sky.fogDistance = metres; });
        // Both distances move together. The haze keeps its proportions, unless only a sharper one will do.
        const float presentShare = glm::clamp(start_.fogDistance / visible, 0.0f, 1.0f);
        for (const float clearShare : {presentShare, 0.8f, 0.95f, 1.0f}) {
            walk(visible, distances, [&](fog::Sky& sky, float metres) {
                sky.visibleDistance = metres;
                sky.fogDistance = std::round(clearShare * metres);
            });
            if (best_) return;
        }
    }

    void searchVolume(size_t index) {
        const fog::Volume present = start_.volumes[index];
        walk(present.visibleDistance, {1.0f, volumeVisibilities.high},
             [&](fog::Sky& sky, float metres) { sky.volumes[index].visibleDistance = metres; });
        walk(present.maxHeight, heights_, [&](fog::Sky& sky, float height) { sky.volumes[index].maxHeight = height; });
        walk(present.minHeight, heights_, [&](fog::Sky& sky, float height) { sky.volumes[index].minHeight = height; });
        searchWholeVolume(start_, index, present);
    }

    void searchAllVolumesThicker() {
        constexpr float whole = 100.0f;
        walk(whole, {1.0f, whole}, [&](fog::Sky& sky, float percent) {
            for (size_t i = 0; i < start_.volumesInUse().size(); ++i) {
                float& visibility = sky.volumes[i].visibleDistance;
                if (visibility > 0.0f) visibility = std::max(std::round(visibility * percent / whole), 1.0f);
            }
        });
    }

    /// The new volume takes that place in the list, and the later volumes move up by one.
    void searchNewVolume(size_t index) {
        fog::Sky sky = start_;
        const auto unused = sky.volumes.begin() + std::ssize(start_.volumesInUse());
        unused->visibleDistance = volumeVisibilities.high;
        unused->storm = false;
        std::rotate(sky.volumes.begin() + static_cast<ptrdiff_t>(index), unused, unused + 1);
        searchWholeVolume(sky, index, {});
        // Filling the gap in the list wakes any later volume that the game has ignored, which may be better left off.
        const size_t next = start_.volumesInUse().size() + 1;
        if (sky.volumesInUse().size() == next) return;
        sky.volumes[next].visibleDistance = 0.0f;
        searchWholeVolume(sky, index, {});
    }

private:
    enum class Outcome {
        Fails,
        FailsOnNewLine,  ///< It passed the working set, which has grown since.
        ChangesTooMuch,
        IsBest,
    };

    [[nodiscard]] bool isOver() const {
        return (context_.stopsAtFirst && best_) || (context_.cancelled != nullptr && *context_.cancelled);
    }

    /// The cheapest tests come first.
    Outcome offer(const fog::Sky& sky) {
        const SightRule rule = context_.editor.ruleWith(sky);
        if (!constraints_.mayHide(rule) || !constraints_.keeps(rule)) return Outcome::Fails;
        const float change = context_.change.to(rule, best_ ? best_->change : 1.0f);
        if (best_ && change >= best_->change) return Outcome::ChangesTooMuch;
        if (!context_.editor.allows(sky)) return Outcome::Fails;
        if (!constraints_.hides(rule)) return Outcome::FailsOnNewLine;
        best_ = Candidate{sky, change};
        return Outcome::IsBest;
    }

    /// Walks one number from its present value to each end of `range`. `set(sky, value)` puts it into the fog.
    void walk(float present, base::Interval range, const std::function<void(fog::Sky&, float)>& set) {
        constexpr float maxSteps = 20'000.0f;
        const float stride = std::max(std::ceil(range.length() / maxSteps), 1.0f);
        for (const float direction : {-1.0f, 1.0f}) {
            const float first = direction < 0.0f ? std::min(std::ceil(present) - 1.0f, std::floor(range.high))
                                                 : std::max(std::floor(present) + 1.0f, std::ceil(range.low));
            for (int step = 0; !isOver(); ++step) {
                const float value = first + direction * stride * static_cast<float>(step);
                if (!range.contains(value)) break;
                fog::Sky sky = start_;
                set(sky, value);
                if (offer(sky) >= Outcome::ChangesTooMuch) break;
            }
        }
    }

    /// Returns the longest visibility with which that volume hides the working set.
    [[nodiscard]] std::optional<float> longestVisibility(fog::Sky sky, size_t index) const {
        const auto hidesWith = [&](float visibility) {
            sky.volumes[index].visibleDistance = visibility;
            return constraints_.mayHide(context_.editor.ruleWith(sky));
        };
        float hiding = volumeVisibilities.low;
        if (!hidesWith(hiding)) return {};
        for (float showing = volumeVisibilities.high + 1.0f; showing - hiding > 1.0f;) {
            const float middle = std::floor((hiding + showing) / 2.0f);
            (hidesWith(middle) ? hiding : showing) = middle;
        }
        return hiding;
    }

    /// Gives the volume those heights, and finds its visibility. Returns whether that is the best fog so far.
    bool tryHeights(fog::Sky sky, size_t index, base::Interval heights) {
        fog::Volume& volume = sky.volumes[index];
        const float presentVisibility = volume.visibleDistance;
        volume.minHeight = heights.low;
        volume.maxHeight = heights.high;
        for (Outcome outcome = Outcome::FailsOnNewLine; outcome == Outcome::FailsOnNewLine && !isOver();) {
            const std::optional<float> visibility = longestVisibility(sky, index);
            if (!visibility) return false;
            volume.visibleDistance = *visibility;
            outcome = offer(sky);
            // A volume that need not be as thick as it is may change less if it stays so.
            if (outcome != Outcome::FailsOnNewLine && presentVisibility > 0.0f && presentVisibility < *visibility) {
                volume.visibleDistance = presentVisibility;
                outcome = std::max(outcome, offer(sky));
            }
            if (outcome == Outcome::IsBest) return true;
        }
        return false;
    }

    void searchWholeVolume(const fog::Sky& sky, size_t index, const std::optional<fog::Volume>& present) {
        // The volume stays between its neighbours, since the game mishandles volumes that overlap.
        const std::span<const fog::Volume> volumes = sky.volumesInUse();
        const base::Interval room{
            index > 0 ? volumes[index - 1].maxHeight : std::numeric_limits<float>::lowest(),
            index + 1 < volumes.size() ? volumes[index + 1].minHeight : std::numeric_limits<float>::max()};
        if (!(room.low < room.high)) return;
        const float minDepth = std::min(minVolumeDepth, room.length());
        std::optional<base::Interval> bestHeights;
        const auto tryVolume = [&](base::Interval heights) {
            const bool fits = room.contains(heights.low) && room.contains(heights.high) && heights.length() >= minDepth;
            const bool isBetter = fits && tryHeights(sky, index, heights);
            if (isBetter) bestHeights = heights;
            return isBetter;
        };

        constexpr int divisions = 24;
        const base::Interval span{room.clamp(heights_.low - minVolumeDepth),
                                  room.clamp(heights_.high + minVolumeDepth)};
        std::set<float> edges{span.low, span.high};
        for (int i = 1; i < divisions; ++i)
            edges.insert(std::round(span.low + span.length() * static_cast<float>(i) / divisions));
        for (const float height : constraints_.keyHeights()) {
            for (const float offset : {-minVolumeDepth, 0.0f, 1.0f, minVolumeDepth})
                edges.insert(std::floor(height) + offset);
        }
        if (present) edges.insert({present->minHeight, present->maxHeight});
        // Each improvement costs a test of all the lines. In a scattered order there are far fewer than in a sweep. The
        // stride is a prime above the number of edges, so every pair comes once.
        constexpr size_t stride = 617;
        const std::vector<float> list(edges.begin(), edges.end());
        for (size_t i = 0, pairs = list.size() * list.size(); i < pairs; ++i) {
            const size_t pair = i * stride % pairs;
            tryVolume({list[pair / list.size()], list[pair % list.size()]});
        }

        // The compass search moves either edge or both, and halves its step when no move helps.
        for (float step = std::ceil(span.length() / divisions); bestHeights && step >= 1.0f && !isOver();) {
            const base::Interval from = *bestHeights;
            const auto moved = [&](float edge, float way) {
                return way == 0.0f ? edge : std::round(edge + way * step);
            };
            bool hasMoved = false;
            for (const float floorWay : {-1.0f, 0.0f, 1.0f}) {
                for (const float ceilingWay : {-1.0f, 0.0f, 1.0f})
                    hasMoved |= tryVolume({moved(from.low, floorWay), moved(from.high, ceilingWay)});
            }
            if (!hasMoved) step = std::floor(step / 2.0f);
        }
    }

    const SearchContext& context_;
    Constraints constraints_;
    fog::Sky start_;
    base::Interval heights_;  ///< Whole metres, round all the lines of sight.
    std::optional<Candidate> best_;
};

enum class ChangeKind { Haze, Volume, NewVolume };

struct SearchJob {
    ChangeKind kind;
    std::function<void(Search&)> run;
    size_t volume = 0;  ///< The index of a new volume.
};

std::vector<SearchJob> jobsFor(const SearchContext& context, const fog::Sky& sky) {
    std::vector<SearchJob> jobs{{ChangeKind::Haze, &Search::searchHaze}};
    // No other model has volumes.
    if (context.editor.ruleWith(sky).atmosphere.model != fog::Atmosphere().model) return jobs;
    const size_t volumes = sky.volumesInUse().size();
    for (size_t i = 0; i < volumes; ++i)
        jobs.push_back({ChangeKind::Volume, [i](Search& search) { search.searchVolume(i); }});
    if (volumes > 1) jobs.push_back({ChangeKind::Volume, &Search::searchAllVolumesThicker});
    for (size_t i = 0; i <= volumes && volumes < fog::maxVolumes; ++i)
        jobs.push_back({ChangeKind::NewVolume, [i](Search& search) { search.searchNewVolume(i); }, i});
    return jobs;
}

}  // namespace

std::vector<Candidate> searchEachKind(const SearchContext& context, const Constraints& constraints,
                                      const Candidate& start) {
    const std::vector<SearchJob> jobs = jobsFor(context, start.sky);
    std::vector<std::optional<Candidate>> results(jobs.size());
    base::parallelFor(jobs.size(), [&](size_t i) {
        Search search(context, constraints, start.sky);
        jobs[i].run(search);
        results[i] = search.best();
    });

    std::map<ChangeKind, Candidate> bestOfKind;
    for (size_t i = 0; i < jobs.size(); ++i) {
        const ChangeKind kind = jobs[i].kind;
        if (!results[i] || (bestOfKind.contains(kind) && bestOfKind[kind].change <= results[i]->change)) continue;
        Candidate& best = bestOfKind[kind] = *results[i];
        best.summary = start.summary + (start.summary.empty() ? "" : " ") +
                       (kind == ChangeKind::Haze     ? summariseHaze(context.editor, start.sky, best.sky)
                        : kind == ChangeKind::Volume ? summariseVolumes(start.sky, best.sky)
                                                     : summariseNewVolume(start.sky, best.sky, jobs[i].volume));
    }
    std::vector<Candidate> candidates;
    candidates.reserve(bestOfKind.size());
    for (auto& entry : bestOfKind) candidates.push_back(std::move(entry.second));
    std::ranges::stable_sort(candidates, {}, &Candidate::change);
    return candidates;
}

}  // namespace analysis
