#include "app/window/roaming.h"

#include <cmath>

namespace app {
namespace {

using analysis::eyeHeight;
using scene::Obstacles;

constexpr glm::vec3 up{0.0f, 0.0f, 1.0f};

/// The height of the floor below `point`, or of the terrain if that is above it.
std::optional<float> footingAt(const Workbench& bench, glm::vec3 point) {
    const auto hit = bench.rays().cast({point, -up}, base::limits::viewDistance, Obstacles::Footing);
    if (hit) return point.z - hit->distance;
    return analysis::groundAt(*bench.scene(), bench.rays(), point);
}

}  // namespace

void moveCamera(Workbench& bench, const Steering& steering, float seconds) {
    const glm::vec3 before = bench.camera.pose().position;
    bench.camera.advance(steering, seconds);
    glm::vec3 eye = bench.camera.pose().position;
    if (!bench.camera.walking || eye == before) return;

    constexpr float girth = 0.5f;
    const glm::vec3 waist = before - 0.8f * up;
    const auto hit = bench.rays().cast({waist, glm::normalize(eye - before)}, glm::distance(before, eye) + girth,
                                       Obstacles::Footing);
    if (hit && hit->surface == scene::Surface::Interior) eye = before;
    if (const std::optional<float> floor = footingAt(bench, eye)) eye.z = *floor + eyeHeight;
    bench.camera.moveTo(eye);
}

void setWalking(Workbench& bench, bool walking) {
    scene::Pose pose = bench.camera.pose();
    const std::optional<float> floor = footingAt(bench, pose.position);
    if (walking && !floor) return bench.say("There is nothing below to stand on");
    if (walking) pose.position.z = *floor + eyeHeight;
    bench.camera.jumpTo(pose);
    bench.camera.walking = walking;
    bench.say(walking ? "Walking at eye height" : "Flying");
}

void standAt(Workbench& bench, glm::vec2 place, glm::vec3 target) {
    const std::optional<float> ground = analysis::groundAt(*bench.scene(), bench.rays(), place);
    if (!ground) return bench.say("There is no ground there");
    const glm::vec3 eye(place, *ground + eyeHeight);
    bench.camera.jumpTo(scene::Pose::looking(eye, target - eye));
    bench.camera.walking = true;
}

void flyTo(Workbench& bench, const analysis::Place& place) {
    bench.camera.jumpTo(analysis::viewOf(place, *bench.scene(), bench.rays()));
    bench.camera.walking = false;
}

std::optional<glm::vec3> pointAt(const Workbench& bench, glm::vec2 place) {
    const render::Frame frame = bench.frame();
    const scene::Pose& camera = frame.camera;
    const glm::vec2 slope = place * frame.tanHalfFov();
    const glm::vec3 along = glm::normalize(camera.forward() + camera.right() * slope.x + camera.up() * slope.y);
    const float reach = glm::clamp(bench.settings().atmosphere.sky.visibleDistance, 1.0f, base::limits::viewDistance);
    const auto hit = bench.rays().cast({camera.position, along}, reach, Obstacles::Drawn);
    // Just short of it, to be on this side of a wall.
    return hit ? std::optional(camera.position + along * (hit->distance - 0.05f)) : std::nullopt;
}

std::optional<glm::vec2> placeInView(const render::Frame& frame, glm::vec3 point) {
    const scene::Pose& camera = frame.camera;
    const glm::vec3 offset = point - camera.position;
    const float depth = glm::dot(offset, camera.forward());
    if (depth < 0.1f) return {};
    return glm::vec2(glm::dot(offset, camera.right()), glm::dot(offset, camera.up())) / (depth * frame.tanHalfFov());
}

void placeFigure(Workbench& bench, glm::vec3 point) {
    bench.figure = glm::vec3(point.x, point.y, footingAt(bench, point + 0.3f * up).value_or(point.z));
}

}  // namespace app
