// What a mission and its player say about fog. World space has +Z up; lengths are metres and colours 0 to 1.
#pragma once

#include <array>
#include <glm/vec3.hpp>
#include <optional>
#include <span>

namespace fog {

inline constexpr size_t maxVolumes = 3;

/// A level slab of fog, endless in X and Y: a mission's `fogVolumeN`.
struct Volume {
    float visibleDistance = -1.0f;  ///< Travel inside that hides an object; 0 or -1 ends the list of volumes.
    float minHeight = 0.0f;
    float maxHeight = 0.0f;
    float percentage = 1.0f;  ///< 0 to 1; storms change it.
    glm::vec3 color{0.5f};    ///< For specialFog. As in the file, so perhaps on a scale of 0 to 255.
    bool storm = false;       ///< `fogStormN`

    [[nodiscard]] bool endsList() const { return visibleDistance == 0.0f || visibleDistance == -1.0f; }
    [[nodiscard]] bool hasByteColor() const { return color.x > 1.0f || color.y > 1.0f || color.z > 1.0f; }
    /// The colour with its scale detected, 0 to 1.
    [[nodiscard]] glm::vec3 unitColor() const;
    bool operator==(const Volume&) const = default;
};

/// The fog fields of a mission's Sky.
struct Sky {
    float visibleDistance = 250.0f;  ///< Haze is complete here.
    float fogDistance = 250.0f;      ///< Haze starts here.
    glm::vec3 fogColor{0.5f};
    std::array<Volume, maxVolumes> volumes{};

    /// In file order, up to the first that ends the list. Like the engine, we neither sort nor repair them.
    [[nodiscard]] std::span<const Volume> volumesInUse() const {
        size_t count = 0;
        while (count < maxVolumes && !volumes[count].endsList()) ++count;
        return {volumes.data(), count};
    }
    bool operator==(const Sky&) const = default;
};

struct Options {
    float visibility = 1.0f;    ///< The quality setting [smVisibleDistanceMod], 0.5 to 1; it scales distances.
    bool specialFog = false;    ///< Each volume has its own colour.
    bool engineQuirks = false;  ///< Keep the faults of the engine's unfinished specialFog.
    bool torqueBans = false;    ///< Build the bans as Torque does, which differs only while a storm thins a volume.

    bool operator==(const Options&) const = default;
};

/// Level fog depends on nothing about the camera but its height.
struct Viewpoint {
    float height = 0.0f;
    /// Set for the view in a level mirror below the camera. Rays are then measured from the camera's mirror image,
    /// and fogged along the path that light really takes: down to the mirror and up again.
    std::optional<float> mirrorHeight{};

    /// The height that rays are measured from.
    [[nodiscard]] float apparentHeight() const { return mirrorHeight ? 2.0f * *mirrorHeight - height : height; }
};

/// The lowest and highest point of the terrain.
struct HeightRange {
    float low = 0.0f;
    float high = 256.0f;

    bool operator==(const HeightRange&) const = default;
};

/// The fog on one ray: a surface shows as `mix(its colour, color, amount)`.
struct Sample {
    glm::vec3 color{0.0f};
    float amount = 0.0f;
};

}  // namespace fog
