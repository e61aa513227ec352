// What all the parts of a sight map share: its projection and its colours. A map is seen from above, with +Y at the
// top.
#pragma once

#include "analysis/viewshed/sight_rule.h"

namespace analysis {

/// A rectangle of the world, and the picture of it.
struct MapFrame {
    glm::vec2 centre{0.0f};
    float metresPerPixel = 1.0f;
    glm::ivec2 size{1};  ///< Pixels.

    [[nodiscard]] glm::vec2 toWorld(glm::vec2 pixel) const {
        return centre + (pixel - glm::vec2(size) / 2.0f) * glm::vec2(metresPerPixel, -metresPerPixel);
    }
    [[nodiscard]] glm::vec2 toPixel(glm::vec2 world) const {
        return (world - centre) / glm::vec2(metresPerPixel, -metresPerPixel) + glm::vec2(size) / 2.0f;
    }
    bool operator==(const MapFrame&) const = default;
};

/// Returns a frame of that size that shows the whole of one of the boxes. Its scale would do for each of them, so that
/// their maps can be compared.
[[nodiscard]] inline MapFrame wholeFrameOf(std::span<const base::Box> boxes, size_t index, glm::ivec2 size) {
    glm::vec2 metresPerPixel(0.0f);
    for (const base::Box& box : boxes)
        metresPerPixel = glm::max(metresPerPixel, glm::vec2(box.size()) / glm::vec2(size));
    return {boxes[index].centre(), std::max(metresPerPixel.x, metresPerPixel.y), size};
}

namespace inks {

inline constexpr glm::vec4 water{0.1f, 0.72f, 0.68f, 1.0f};
inline constexpr glm::vec4 interior{0.97f, 0.96f, 0.93f, 1.0f};
inline constexpr glm::vec4 missionArea{1.0f, 0.45f, 0.8f, 1.0f};
inline constexpr glm::vec4 dark{0.05f, 0.055f, 0.07f, 1.0f};

[[nodiscard]] constexpr glm::vec4 of(Verdict verdict) {
    constexpr std::array<glm::vec4, verdictCount> colors{{{0.17f, 0.18f, 0.2f, 1.0f},
                                                          {0.35f, 0.36f, 0.38f, 1.0f},
                                                          {0.53f, 0.64f, 0.9f, 1.0f},
                                                          {0.76f, 0.42f, 0.28f, 1.0f},
                                                          {0.99f, 0.76f, 0.26f, 1.0f}}};
    return colors[static_cast<size_t>(verdict)];
}

}  // namespace inks

/// The verdicts in the order of a legend.
inline constexpr std::array<Verdict, verdictCount> legendOrder{Verdict::Seen, Verdict::SeenFromAir, Verdict::Fogged,
                                                               Verdict::Blocked, Verdict::OutOfRange};

/// On a map, a grid point with no floor has the colour of one that is out of range.
[[nodiscard]] inline const char* legendText(Verdict verdict) {
    return verdict == Verdict::OutOfRange ? "out of range, or no floor" : nameOf(verdict);
}

}  // namespace analysis
