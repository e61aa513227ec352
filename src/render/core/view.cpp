#include "render/core/view.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "base/limits.h"

namespace render {
namespace {

glm::mat4 viewMatrixOf(const scene::Pose& camera, const std::optional<MirrorPlane>& mirror) {
    const glm::mat4 rotation(glm::transpose(glm::mat3(camera.right(), camera.up(), -camera.forward())));
    const glm::mat4 direct = glm::translate(rotation, -camera.position);
    if (!mirror) return direct;
    return glm::scale(glm::translate(direct, {0.0f, 0.0f, 2.0f * mirror->height}), {1.0f, 1.0f, -1.0f});
}

LodLimits lodLimitsOf(const FogPlan& fogPlan, bool isMirrored) {
    // A reflection has half the resolution, and ripples blur it, so it can be much coarser.
    if (isMirrored)
        return {.terrainErrorPixels = 4.0f, .maxScreenWidth = 960.0f, .minShapePixels = 4.0f, .terrainDetail = false};
    return {.terrainDetail = !fogPlan.showsAmountOnly};
}

/// The near plane recedes in long views, where the depth buffer's precision would otherwise let shorelines flicker.
float nearPlaneFor(float drawDistance) { return std::clamp(drawDistance / 5000.0f, 0.1f, 1.0f); }

/// The far plane clips nothing. It leaves room for objects that reach past the draw distance, and for the sky box's
/// corners.
float farPlaneFor(float drawDistance, const SceneExtent& extent) {
    return 2.0f * (drawDistance + std::min(extent.maxFogSampleOffset, base::limits::viewDistance)) + 100.0f;
}

}  // namespace

View::View(const scene::Scene& shownScene, const SceneExtent& extent, const Settings& chosenSettings,
           const Frame& shownFrame, std::optional<MirrorPlane> mirrorPlane)
    : scene(shownScene),
      settings(applyViewMode(chosenSettings)),
      frame(shownFrame),
      mirror(mirrorPlane),
      fog(fogOf(scene, settings, frame, mirror ? std::optional(mirror->height) : std::nullopt)),
      fogPlan(planFog(scene, settings, fog)),
      lod(lodLimitsOf(fogPlan, mirror.has_value())),
      origin(fog.origin()),
      drawDistance(std::clamp(fog.model().drawDistance(), 0.0f, base::limits::viewDistance)),
      tanHalfFov(frame.tanHalfFov()),
      focalLength(static_cast<float>(frame.size.x) / (2.0f * tanHalfFov.x)),
      nearPlane(nearPlaneFor(drawDistance)),
      farPlane(farPlaneFor(drawDistance, extent)),
      viewMatrix(viewMatrixOf(frame.camera, mirror)),
      projection(glm::perspective(2.0f * std::atan(tanHalfFov.y), tanHalfFov.x / tanHalfFov.y, nearPlane, farPlane)) {
    toClip_ = glm::mat3(glm::scale(glm::mat4(1.0f), {1.0f / tanHalfFov, -1.0f}) * viewMatrix);

    // The four sides come from the matrix's rows (Gribb and Hartmann). A mirrored view narrows them to the water.
    const glm::mat4 viewProjection = projection * viewMatrix;
    const glm::vec4 depthRow = glm::row(viewProjection, 3);
    const ScreenRect rect = mirror ? mirror->rect : ScreenRect{};
    for (int axis = 0; axis < 2; ++axis) {
        frustumPlanes_[2 * axis] = glm::row(viewProjection, axis) - rect.low[axis] * depthRow;
        frustumPlanes_[2 * axis + 1] = rect.high[axis] * depthRow - glm::row(viewProjection, axis);
    }
    // The fifth plane cuts off what is under the water, or else what is behind the camera.
    frustumPlanes_[4] = mirror ? glm::vec4(0.0f, 0.0f, 1.0f, -mirror->height) : depthRow;
    for (glm::vec4& plane : frustumPlanes_) plane /= glm::length(glm::vec3(plane));
}

glm::mat3 View::axes() const {
    const glm::mat3 toWorld = glm::transpose(glm::mat3(viewMatrix));
    return {toWorld[0], toWorld[1], -toWorld[2]};
}

bool View::inFrustum(const base::Box& box) const {
    return std::ranges::all_of(frustumPlanes_, [&](glm::vec4 plane) {
        const glm::vec3 innermost = glm::mix(box.min, box.max, glm::greaterThan(glm::vec3(plane), glm::vec3(0.0f)));
        return glm::dot(glm::vec3(plane), innermost) + plane.w >= 0.0f;
    });
}

bool View::inFrustum(glm::vec3 centre, float radius) const {
    return std::ranges::all_of(
        frustumPlanes_, [&](glm::vec4 plane) { return glm::dot(glm::vec3(plane), centre) + plane.w >= -radius; });
}

ScreenBounds View::project(const base::Box& clipBox) const {
    const float minDepth = nearPlane / 2.0f;  // Safely inside what the near plane clips away.
    if (clipBox.max.z < minDepth) return {ScreenRect::none()};
    const float nearScale = 1.0f / std::max(clipBox.min.z, minDepth);
    const float farScale = 1.0f / std::max(clipBox.max.z, minDepth);
    const glm::vec2 low(clipBox.min);
    const glm::vec2 high(clipBox.max);
    return {{glm::min(low * nearScale, low * farScale), glm::max(high * nearScale, high * farScale)}, nearScale};
}

ScreenBounds View::screenBoundsOf(const base::Box& box) const {
    const glm::vec3 centre = toClip(box.centre());
    const glm::vec3 halfSize =
        glm::mat3(glm::abs(toClip_[0]), glm::abs(toClip_[1]), glm::abs(toClip_[2])) * (box.size() * 0.5f);
    return project({centre - halfSize, centre + halfSize});
}

ScreenBounds View::screenBoundsOf(std::span<const glm::vec3> points) const {
    base::Box clipBox;
    ScreenRect rect = ScreenRect::none();
    for (const glm::vec3 point : points) {
        const glm::vec3 clip = toClip(point);
        const glm::vec2 ndc = glm::vec2(clip) / std::max(clip.z, nearPlane);
        clipBox.add(clip);
        rect = rect.united({ndc, ndc});
    }
    // The points' own projections are tighter, but bound nothing once one of them lies behind the near plane.
    return clipBox.min.z >= nearPlane ? ScreenBounds{rect, 1.0f / clipBox.min.z} : project(clipBox);
}

}  // namespace render
