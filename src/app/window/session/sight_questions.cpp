#include "app/window/session/sight_questions.h"

#include "app/mission/sight_queries.h"

namespace app {
namespace {

/// A place may have moved since it was chosen, if the mission was reloaded. Returns nothing if it is gone.
std::optional<analysis::Target> asItIsNow(const MissionSession& session, const analysis::Target& target) {
    if (target.id.empty()) return target;
    const auto place = std::ranges::find(session.places(), target.id, &analysis::Place::id);
    return place != session.places().end() && place->isInGameType ? std::optional(place->target()) : std::nullopt;
}

}  // namespace

std::vector<analysis::Target> mappedTargets(const MissionSession& session) {
    std::vector<analysis::Target> targets = analysis::defaultTargets(session.places());
    targets.resize(std::min(targets.size(), maxMappedTargets));
    const auto own = session.sight.ownTarget ? asItIsNow(session, *session.sight.ownTarget) : std::nullopt;
    if (own && std::ranges::count(targets, *own) == 0) targets.push_back(*own);
    return targets;
}

analysis::SightRule shownSightRule(const MissionSession& session) {
    return sightRuleOf(session.scene(), session.settings(), session.frame().time);
}

ViewshedMaps::Request mapRequest(const MissionSession& session) {
    return {mappedTargets(session), shownSightRule(session), session.view.airHeight,
            session.look().settings(session.document.sky()).atmosphere.sky.visibleDistance};
}

WishSolver::Request solveRequest(const MissionSession& session) {
    std::vector<analysis::Wish> wishes = session.sight.pinnedWishes;
    for (analysis::Wish& wish : wishes) {
        for (const analysis::Target& target : std::exchange(wish.targets, {})) {
            if (const std::optional<analysis::Target> now = asItIsNow(session, target)) wish.targets.push_back(*now);
        }
    }
    if (session.sight.limitsReach) {
        const std::vector<analysis::Target> defaults = analysis::defaultTargets(session.places());
        wishes.push_back(
            {.targets = defaults.empty() ? mappedTargets(session) : defaults, .reach = session.sight.reach});
    }
    const Document& document = session.document;
    return {document.text(), document.edits(), std::move(wishes),
            fogSetupOf(session.scene(), document.sky(), session.look(), session.frame().time), session.view.airHeight};
}

analysis::Observer shownObserver(std::span<const analysis::Observer> observers) {
    // Of those with the best verdict, it is the one on the top floor, which is in the open; or else the lowest flyer.
    return std::ranges::max(observers, {}, [](const analysis::Observer& observer) {
        return std::tuple(observer.verdict, observer.isOnFoot, observer.isOnFoot ? observer.eye.z : -observer.eye.z);
    });
}

}  // namespace app
