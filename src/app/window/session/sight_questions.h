// Turns what the user has asked about sight, in a session's SightState, into requests for the maps and the solver.
#pragma once

#include "app/window/session/mission_session.h"

namespace app {

/// The window maps no more of the default targets than this.
inline constexpr size_t maxMappedTargets = 8;

/// Returns the default targets, and then the one of the user's own choice.
[[nodiscard]] std::vector<analysis::Target> mappedTargets(const MissionSession& session);

/// Returns the rule for the picture that is shown, with any preview.
[[nodiscard]] analysis::SightRule shownSightRule(const MissionSession& session);

[[nodiscard]] ViewshedMaps::Request mapRequest(const MissionSession& session);

/// Its wishes are the pinned ones, in order, and then the reach if one is set. It leaves any preview out.
[[nodiscard]] WishSolver::Request solveRequest(const MissionSession& session);

/// Returns the observer whose view gives a grid point its colour. `observers` are that point's, and there is one at
/// least.
[[nodiscard]] analysis::Observer shownObserver(std::span<const analysis::Observer> observers);

}  // namespace app
