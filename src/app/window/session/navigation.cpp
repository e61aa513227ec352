#include "app/window/session/navigation.h"

#include <cmath>

namespace app {
namespace {

using analysis::eyeHeight;
using scene::Obstacles;

constexpr glm::vec3 up{0.0f, 0.0f, 1.0f};

/// Returns the height of the floor below `point`, or if there is none, of the lowest one above it.
std::optional<float> floorHeightAt(const MissionSession& session, glm::vec3 point) {
    const auto hit = session.rays().cast({point, -up}, base::limits::viewDistance, Obstacles::Footing);
    if (hit) return point.z - hit->distance;
    const std::vector<analysis::Floor> floors = analysis::floorsAt(session.rays(), point);
    return floors.empty() ? std::nullopt : std::optional(floors.front().height);
}

}  // namespace

void moveCamera(MissionSession& session, const Steering& steering, float seconds) {
    const glm::vec3 before = session.camera.pose().position;
    session.camera.advance(steering, seconds);
    glm::vec3 eye = session.camera.pose().position;
    if (!session.camera.walking || eye == before) return;

    // One ray from the waist finds walls, and passes over steps. Both numbers are metres.
    constexpr float bodyRadius = 0.5f;
    constexpr float eyeAboveWaist = 0.8f;
    const glm::vec3 waist = before - eyeAboveWaist * up;
    const auto hit = session.rays().cast({waist, glm::normalize(eye - before)}, glm::distance(before, eye) + bodyRadius,
                                         Obstacles::Footing);
    if (hit && hit->surface == scene::Surface::Interior) eye = before;
    if (const std::optional<float> floor = floorHeightAt(session, eye)) eye.z = *floor + eyeHeight;
    session.camera.moveTo(eye);
}

void setWalking(MissionSession& session, bool walking) {
    scene::Pose pose = session.camera.pose();
    const std::optional<float> floor = floorHeightAt(session, pose.position);
    if (walking && !floor) return session.notify("There is nothing below to stand on");
    if (walking) pose.position.z = *floor + eyeHeight;
    session.camera.jumpTo(pose);
    session.camera.walking = walking;
    session.notify(walking ? "Walking at eye height" : "Flying");
}

void goToObserver(MissionSession& session, const analysis::Observer& observer, const analysis::Target& target) {
    session.camera.jumpTo(scene::Pose::looking(observer.eye, target.aim() - observer.eye));
    session.camera.walking = observer.isOnFoot;
}

void flyTo(MissionSession& session, const analysis::Place& place) {
    session.camera.jumpTo(analysis::viewOf(place, session.rays()));
    session.camera.walking = false;
}

std::optional<glm::vec3> pickPoint(const MissionSession& session, glm::vec2 ndc) {
    const render::Frame frame = session.frame();
    const scene::Pose& camera = frame.camera;
    const glm::vec2 slope = ndc * frame.tanHalfFov();
    const glm::vec3 along = glm::normalize(camera.forward() + camera.right() * slope.x + camera.up() * slope.y);
    const float reach = glm::clamp(session.settings().atmosphere.sky.visibleDistance, 1.0f, base::limits::viewDistance);
    const auto hit = session.rays().cast({camera.position, along}, reach, Obstacles::Drawn);
    // The point stops just short of the surface, so that it is on this side of a wall.
    return hit ? std::optional(camera.position + along * (hit->distance - 0.05f)) : std::nullopt;
}

std::optional<glm::vec2> projectPoint(const render::Frame& frame, glm::vec3 point) {
    const scene::Pose& camera = frame.camera;
    const glm::vec3 offset = point - camera.position;
    const float depth = glm::dot(offset, camera.forward());
    if (depth < 0.1f) return {};
    return glm::vec2(glm::dot(offset, camera.right()), glm::dot(offset, camera.up())) / (depth * frame.tanHalfFov());
}

glm::vec3 floorUnder(const MissionSession& session, glm::vec3 point) {
    return {point.x, point.y, floorHeightAt(session, point + floorClearance * up).value_or(point.z)};
}

}  // namespace app
