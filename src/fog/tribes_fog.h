// The Tribes 2 fog as one camera sees it. Build one for each frame, then ask about rays: `distance` is a ray's length
// and `rise` the height that it climbs. Every result is finite, whatever the Sky holds.
//
//     const fog::TribesFog fog(sky, {}, {.height = camera.z});
//     const float amount = fog.getHazeAndFog(glm::distance(camera, point), point.z - camera.z);
#pragma once

#include <array>
#include <span>

#include "fog/sky.h"

namespace fog {

/// The engine does not draw a shape, or a player, whose fog is thicker than this.
inline constexpr float vanishingAmount = 0.99f;

/// The part of one volume that lies above the camera, or below it. Heights count away from the camera; the gaps
/// between bands are clear air.
struct Band {
    float start = 0.0f;    ///< The height of all before it.
    float gate = 0.0f;     ///< The least height that meets it: `start`, unless an inverted volume came before.
    float cap = 0.0f;      ///< Its own height; negative for an inverted volume.
    float density = 0.0f;  ///< Fog for each metre of travel.
    size_t volume = 0;     ///< Index in Sky::volumes.

    /// Fog for each metre of a ray that climbs or falls `height`, which must be above 0.
    [[nodiscard]] float fogPerMetre(float height) const {
        const float inside = height - start < cap ? height - start : cap;
        return height >= gate ? density * inside / height : 0.0f;
    }
};

class TribesFog {
public:
    /// A level ray counts as one that climbs this much, which spares every formula a case of its own.
    static constexpr float leastRise = 1e-6f;

    /// The engine's setupFog.
    TribesFog(const Sky& sky, const Options& options, const Viewpoint& viewpoint);

    /// Gives the same fog to another camera, which is quicker than building it anew.
    void moveTo(const Viewpoint& viewpoint);

    [[nodiscard]] float getHaze(float distance) const {
        return hazeBetween(fogDistance(), visibleDistance(), distance);
    }
    /// From the volumes alone. Not clamped: inverted volumes make it negative.
    [[nodiscard]] float getFog(float distance, float rise) const;
    /// Haze plus volume fog, 0 to 1.
    [[nodiscard]] float getHazeAndFog(float distance, float rise) const;
    /// The same for many rays, several times as fast. All three have one length.
    void getHazeAndFog(std::span<const float> distances, std::span<const float> rises, std::span<float> amounts) const;
    /// The amount with its colour, which under specialFog is blended from the volumes that the ray meets.
    [[nodiscard]] Sample sample(float distance, float rise) const;

    /// False only if fog is complete at every point that is at least `nearestDistance` away and between those heights.
    [[nodiscard]] bool isBoxFogVisible(float nearestDistance, float lowestZ, float highestZ) const;

    /// The engine's own, rougher isBoxFogVisible, by which it drops interiors and shapes. It minds only the first band
    /// each way, so it keeps some that fog hides, and drops some that would show.
    [[nodiscard]] bool engineKeepsBox(float nearestDistance, float lowestZ, float highestZ) const;

    /// Nearest first, for rays of that rise.
    [[nodiscard]] std::span<const Band> bands(float rise) const { return (rise < 0.0f ? down_ : up_).all(); }

    [[nodiscard]] float visibleDistance() const { return sky_.visibleDistance * options_.visibility; }
    [[nodiscard]] float fogDistance() const { return sky_.fogDistance * options_.visibility; }
    /// Whether `sample` blends colours.
    [[nodiscard]] bool blendsColors() const { return options_.specialFog && !options_.engineQuirks; }
    /// `fogColor` as the plain texture and the bans show it: a channel above 1 wraps round. All else gets it clamped.
    [[nodiscard]] glm::vec3 groundColor() const { return groundColor_; }
    /// As given, with absurd numbers sanitised.
    [[nodiscard]] const Sky& sky() const { return sky_; }
    [[nodiscard]] const Options& options() const { return options_; }
    [[nodiscard]] const Viewpoint& viewpoint() const { return viewpoint_; }

private:
    struct BandList {
        std::array<Band, 2 * maxVolumes> items{};  ///< A mirror's rays can cross each volume twice.
        size_t count = 0;
        [[nodiscard]] std::span<const Band> all() const { return {items.data(), count}; }
    };

    [[nodiscard]] static float hazeBetween(float start, float end, float distance) {
        const float remaining = (distance - start) / (end - start) - 1.0f;
        const float between = 1.0f - remaining * remaining;
        return distance <= start ? 0.0f : distance > end ? 1.0f : between;
    }

    [[nodiscard]] BandList bandsFrom(float height, float direction) const;
    [[nodiscard]] BandList bandsThroughMirror(float mirrorHeight) const;

    Sky sky_;
    Options options_;
    Viewpoint viewpoint_;
    std::array<glm::vec3, maxVolumes> volumeColors_{};
    BandList up_;
    BandList down_;
    glm::vec3 groundColor_;
};

}  // namespace fog
