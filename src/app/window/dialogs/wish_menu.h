// The items about wishes that the menus of the view, the map and the Solve tab share.
#pragma once

#include <functional>

#include "app/window/session/mission_session.h"

namespace app {

/// A target that is seen from the place that the user has picked.
struct SeenTarget {
    analysis::Target target;
    glm::vec3 eye{0.0f};                 ///< One that sees it.
    std::vector<glm::vec3> otherEyes{};  ///< Those at the same place that a wish to hide it covers too.
};

[[nodiscard]] std::vector<SeenTarget> targetsSeenFrom(const MissionSession& session, glm::vec3 eye);

/// Offers to hide each of the targets or keep it visible. Returns whether the user has made a wish.
bool showWishItems(MissionSession& session, std::span<const SeenTarget> seen,
                   const std::string& ifNone = "No target is seen from here");

/// Offers to remove each wish whose pin is near that pixel. `pixelOf` gives nothing for a pin that is not shown.
void showRemoveWishItems(MissionSession& session, glm::vec2 pixel,
                         const std::function<std::optional<glm::vec2>(const analysis::Wish&)>& pixelOf);

}  // namespace app
