// One camera's part in a frame, worked out once and handed to every pass: its matrices, its frustum and its fog.
#pragma once

#include <array>

#include "fog/fog_texture.h"
#include "render/cull/extent.h"
#include "render/frame.h"
#include "render/screen_rect.h"

namespace render {

/// Where something is in the picture.
struct Footprint {
    ScreenRect rect{};
    float nearness = 0.0f;  ///< One over the least depth that it has, in metres.
};

struct MirrorPlane {
    float height = 0.0f;
    ScreenRect rect{};  ///< Where the water is in the picture; the mirror is drawn there alone.
};

class View {
public:
    /// `scene` and `settings` must outlive this.
    View(const scene::Scene& scene, const SceneExtent& extent, const Settings& settings, const Frame& frame,
         std::optional<MirrorPlane> mirror = {});

    const scene::Scene& scene;
    const Settings& settings;
    const Frame frame;
    const std::optional<MirrorPlane> mirror;
    const fog::CameraFog fog;
    const glm::vec3 origin;    ///< Of all rays: the camera, or its mirror image.
    const float drawDistance;  ///< Metres.
    const glm::vec2 slope;     ///< Tangents of half the field of view, across and up.
    const float focalLength;   ///< Pixels that a metre covers a metre away.
    const glm::vec2 clipPlanes;
    const glm::mat4 toView;
    const glm::mat4 projection;
    /// Empty when the sky is drawn without fog.
    const std::vector<fog::SkyRing> skyRings;
    /// Set when the engine's fog is drawn the engine's way.
    const std::optional<fog::FogTextureAxes> textureAxes;

    /// Right, up and forward, as the mirror turns them.
    [[nodiscard]] glm::mat3 axes() const;
    /// Of the ground and the sky. As bytes, so that all who draw complete fog draw the same.
    [[nodiscard]] glm::u8vec4 fogColor() const;
    [[nodiscard]] bool hasFogPass() const {
        return settings.switches.fog && settings.switches.depthPass && fog.model().isPostPass();
    }
    /// Whether the sky's lowest ring and all below it are the flat fogColor that the picture is cleared to.
    [[nodiscard]] bool skyIsFlatBelowRings() const;

    [[nodiscard]] bool inFrustum(const base::Box& box) const;
    [[nodiscard]] bool inFrustum(glm::vec3 centre, float radius) const;

    /// Across and up, as shares of the picture's half width and height at a depth of 1; and then the depth.
    [[nodiscard]] glm::vec3 toCone(glm::vec3 point) const { return toCone_ * (point - origin); }
    /// These may be too large, but never too small.
    [[nodiscard]] Footprint footprintOf(const base::Box& box) const;
    [[nodiscard]] Footprint footprintOf(std::span<const glm::vec3> points) const;

private:
    [[nodiscard]] Footprint footprintOfCone(glm::vec3 low, glm::vec3 high) const;

    glm::mat3 toCone_{1.0f};
    std::array<glm::vec4, 5> planes_{};
};

[[nodiscard]] inline glm::u8vec4 toBytes(glm::vec4 color) { return glm::clamp(color, 0.0f, 1.0f) * 255.0f + 0.5f; }

}  // namespace render
