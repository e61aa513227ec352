// Moving about in the scene, and pointing at it.
#pragma once

#include "app/window/session/mission_session.h"

namespace app {

/// The search for the floor under a picked point starts this many metres above it, in case the point is on that floor.
inline constexpr float floorClearance = 0.3f;

/// Flies, or walks at eye height. A walker goes up steps and off edges, but not through an interior's walls.
void moveCamera(MissionSession& session, const Steering& steering, float seconds);
void setWalking(MissionSession& session, bool walking);
/// Stands the camera where an observer of the sight map would stand, facing `target`, or says that it cannot.
void standAt(MissionSession& session, glm::vec2 place, glm::vec3 target);
void flyTo(MissionSession& session, const analysis::Place& place);

/// Returns the point of the scene that is drawn at `ndc`, in normalised device coordinates: -1 to 1, with +y up.
[[nodiscard]] std::optional<glm::vec3> pickPoint(const MissionSession& session, glm::vec2 ndc = {});
/// Returns the normalised device coordinates of a point that is in front of the camera.
[[nodiscard]] std::optional<glm::vec2> projectPoint(const render::Frame& frame, glm::vec3 point);

/// Stands the figure on whatever is below the point.
void placeFigure(MissionSession& session, glm::vec3 point);

}  // namespace app
