// One camera's part in a frame: its matrices, its frustum and its fog. A view is worked out once, never changes, and is
// handed to every pass. A frame has one view, and a second, mirrored one if water reflects the scene.
#pragma once

#include <array>

#include "render/core/fog_plan.h"
#include "render/core/scene_extent.h"
#include "render/core/screen_rect.h"

namespace render {

/// Bounds in screen space. They may be too large or too near, but never too small or too far.
struct ScreenBounds {
    ScreenRect rect{};
    float inverseDepth = 0.0f;  ///< One over the depth, in metres, of the nearest point.
};

/// The water surface in which a mirrored view is reflected.
struct MirrorPlane {
    float height = 0.0f;
    ScreenRect rect{};  ///< Where the water is on the screen. The mirrored view is drawn only there.
};

/// How finely a view is drawn: its limits on the level of detail (LOD).
struct LodLimits {
    float terrainErrorPixels = 2.0f;  ///< How far the terrain's mesh may stray from its true heights.
    float maxScreenWidth = 1920.0f;   ///< Pixels. A wider screen gets the terrain mesh of one this wide.
    float minShapePixels = 1.0f;      ///< A shape that is smaller across is left out.
    bool terrainDetail = true;        ///< Whether the nearby terrain gets its detail texture.
};

class View {
public:
    /// The scene must outlive this.
    View(const scene::Scene& shownScene, const SceneExtent& extent, const Settings& chosenSettings,
         const Frame& shownFrame, std::optional<MirrorPlane> mirrorPlane = {});

    const scene::Scene& scene;
    const Settings settings;
    const Frame frame;
    const std::optional<MirrorPlane> mirror;  ///< Set in a mirrored view.
    const fog::CameraFog fog;
    const FogPlan fogPlan;
    const LodLimits lod;
    const glm::vec3 origin;      ///< Where all rays start: the camera, or its mirror image.
    const float drawDistance;    ///< Metres. The world ends on a sphere of this radius.
    const glm::vec2 tanHalfFov;  ///< Across and up.
    const float focalLength;     ///< The pixels that one metre covers at a depth of one metre.
    const float nearPlane;       ///< Metres.
    const float farPlane;        ///< Metres.
    const glm::mat4 viewMatrix;
    const glm::mat4 projection;

    /// The camera's right, up and forward in world space. A mirrored view has them mirrored.
    [[nodiscard]] glm::mat3 axes() const;
    /// The distance, in metres, from the camera to a corner of the near plane.
    [[nodiscard]] float nearPlaneRadius() const { return nearPlane * glm::length(glm::vec3(tanHalfFov, 1.0f)); }

    [[nodiscard]] bool inFrustum(const base::Box& box) const;
    [[nodiscard]] bool inFrustum(glm::vec3 centre, float radius) const;

    /// The x, y and w of a point in clip space. The last is its depth in metres, and x / w and y / w are its NDC.
    [[nodiscard]] glm::vec3 toClip(glm::vec3 point) const { return toClip_ * (point - origin); }
    [[nodiscard]] ScreenBounds screenBoundsOf(const base::Box& box) const;
    [[nodiscard]] ScreenBounds screenBoundsOf(std::span<const glm::vec3> points) const;

private:
    /// For a box whose corners are results of toClip.
    [[nodiscard]] ScreenBounds project(const base::Box& clipBox) const;

    glm::mat3 toClip_{1.0f};
    std::array<glm::vec4, 5> frustumPlanes_{};  ///< Their normals point inward.
};

}  // namespace render
