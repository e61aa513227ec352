// Moving about in the scene, and pointing at it.
#pragma once

#include "app/window/session/mission_session.h"

namespace app {

/// The search for the floor under a picked point starts this many metres above it, in case the point is on that floor.
inline constexpr float floorClearance = 0.3f;

/// Flies, or walks at eye height. A walker goes up steps and off edges, but not through an interior's walls.
void moveCamera(MissionSession& session, const Steering& steering, float seconds);
void setWalking(MissionSession& session, bool walking);
/// Stands or hovers the camera at the observer's eye, facing the target.
void goToObserver(MissionSession& session, const analysis::Observer& observer, const analysis::Target& target);
void flyTo(MissionSession& session, const analysis::Place& place);

/// Returns the point of the scene that is drawn at `ndc`, in normalised device coordinates: -1 to 1, with +y up.
[[nodiscard]] std::optional<glm::vec3> pickPoint(const MissionSession& session, glm::vec2 ndc = {});
/// Returns the normalised device coordinates of a point that is in front of the camera.
[[nodiscard]] std::optional<glm::vec2> projectPoint(const render::Frame& frame, glm::vec3 point);

/// Returns where the feet of a player would be who stood at a picked point.
[[nodiscard]] glm::vec3 floorUnder(const MissionSession& session, glm::vec3 point);

}  // namespace app
