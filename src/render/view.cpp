#include "render/view.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "base/limits.h"

namespace render {
namespace {

glm::mat4 viewMatrix(const scene::Pose& camera, const std::optional<MirrorPlane>& mirror) {
    const glm::mat4 turn(glm::transpose(glm::mat3(camera.right(), camera.up(), -camera.forward())));
    const glm::mat4 direct = glm::translate(turn, -camera.position);
    if (!mirror) return direct;
    return glm::scale(glm::translate(direct, {0.0f, 0.0f, 2.0f * mirror->height}), {1.0f, 1.0f, -1.0f});
}

glm::vec2 slopeOf(const Frame& frame) {
    return std::tan(glm::radians(frame.fov) / 2.0f) * glm::vec2(frame.size) / static_cast<float>(frame.size.x);
}

std::optional<fog::FogTextureAxes> axesOf(const fog::Model& model, const scene::Scene& scene,
                                          const Switches& switches) {
    if (model.tribes() == nullptr || !switches.fog || switches.perPixel) return {};
    return fog::FogTextureAxes(*model.tribes(), scene.heightRange);
}

}  // namespace

View::View(const scene::Scene& shown, const SceneExtent& extent, const Settings& chosen, const Frame& moment,
           std::optional<MirrorPlane> plane)
    : scene(shown),
      settings(chosen),
      frame(moment),
      mirror(plane),
      fog(fogOf(scene, settings, frame, mirror ? std::optional(mirror->height) : std::nullopt)),
      origin(fog.origin()),
      drawDistance(std::clamp(fog.model().drawDistance(), 0.0f, base::limits::viewDistance)),
      slope(slopeOf(frame)),
      focalLength(static_cast<float>(frame.size.x) / (2.0f * slope.x)),
      // The near plane recedes in long views, or shorelines would flicker. Nothing but the sky comes near the far one.
      clipPlanes(std::clamp(drawDistance / 5000.0f, 0.1f, 1.0f),
                 2.0f * (drawDistance + std::min(extent.fogSlack, base::limits::viewDistance)) + 100.0f),
      toView(viewMatrix(frame.camera, mirror)),
      projection(glm::perspective(2.0f * std::atan(slope.y), slope.x / slope.y, clipPlanes.x, clipPlanes.y)),
      skyRings(settings.switches.fog && settings.switches.bans && settings.skyBox.drawBans
                   ? fog.model().skyRings()
                   : std::vector<fog::SkyRing>()),
      textureAxes(axesOf(fog.model(), scene, settings.switches)) {
    toCone_ = glm::mat3(glm::scale(glm::mat4(1.0f), {1.0f / slope, -1.0f}) * toView);
    const glm::mat4 toClip = projection * toView;
    const ScreenRect rect = mirror ? mirror->rect : ScreenRect{};
    for (int axis = 0; axis < 2; ++axis) {
        planes_[2 * axis] = glm::row(toClip, axis) - rect.low[axis] * glm::row(toClip, 3);
        planes_[2 * axis + 1] = rect.high[axis] * glm::row(toClip, 3) - glm::row(toClip, axis);
    }
    planes_[4] = mirror ? glm::vec4(0.0f, 0.0f, 1.0f, -mirror->height) : glm::row(toClip, 3);
    for (glm::vec4& each : planes_) each /= glm::length(glm::vec3(each));
}

glm::mat3 View::axes() const {
    const glm::mat3 toWorld = glm::transpose(glm::mat3(toView));
    return {toWorld[0], toWorld[1], -toWorld[2]};
}

glm::u8vec4 View::fogColor() const {
    const fog::TribesFog* tribes = fog.model().tribes();
    const bool plain = tribes != nullptr && !tribes->blendsColors();
    return toBytes(glm::vec4(plain ? tribes->groundColor() : fog.model().sample({}).color, 1.0f));
}

bool View::skyIsFlatBelowRings() const {
    const fog::TribesFog* tribes = fog.model().tribes();
    return !skyRings.empty() && skyRings.front().alpha >= 1.0f && (tribes == nullptr || !tribes->blendsColors());
}

bool View::inFrustum(const base::Box& box) const {
    return std::ranges::all_of(planes_, [&](glm::vec4 plane) {
        const glm::vec3 inmost = glm::mix(box.min, box.max, glm::greaterThan(glm::vec3(plane), glm::vec3(0.0f)));
        return glm::dot(glm::vec3(plane), inmost) + plane.w >= 0.0f;
    });
}

bool View::inFrustum(glm::vec3 centre, float radius) const {
    return std::ranges::all_of(
        planes_, [&](glm::vec4 plane) { return glm::dot(glm::vec3(plane), centre) + plane.w >= -radius; });
}

Footprint View::footprintOfCone(glm::vec3 low, glm::vec3 high) const {
    if (high.z < clipPlanes.x / 2.0f) return {ScreenRect::none()};
    const glm::vec2 nearness = 1.0f / glm::max(glm::vec2(low.z, high.z), clipPlanes.x / 2.0f);
    return {{glm::min(glm::vec2(low) * nearness.x, glm::vec2(low) * nearness.y),
             glm::max(glm::vec2(high) * nearness.x, glm::vec2(high) * nearness.y)},
            nearness.x};
}

Footprint View::footprintOf(const base::Box& box) const {
    const glm::vec3 middle = toCone(box.centre());
    const glm::vec3 half =
        glm::mat3(glm::abs(toCone_[0]), glm::abs(toCone_[1]), glm::abs(toCone_[2])) * (box.size() * 0.5f);
    return footprintOfCone(middle - half, middle + half);
}

Footprint View::footprintOf(std::span<const glm::vec3> points) const {
    base::Box cone;
    ScreenRect rect = ScreenRect::none();
    for (const glm::vec3 point : points) {
        const glm::vec3 seen = toCone(point);
        const glm::vec2 place = glm::vec2(seen) / std::max(seen.z, clipPlanes.x);
        cone.add(seen);
        rect = rect.joined({place, place});
    }
    return cone.min.z >= clipPlanes.x ? Footprint{rect, 1.0f / cone.min.z} : footprintOfCone(cone.min, cone.max);
}

}  // namespace render
