// The land round one target, from above and with +Y at the top. All that fog cannot change is drawn once.
#pragma once

#include "analysis/viewshed/viewshed.h"

namespace analysis {

/// A square of the world, and the picture of it.
struct MapFrame {
    glm::vec2 centre{0.0f};
    float radius = 1.0f;  ///< Metres from the centre to an edge.
    int side = 1;         ///< Pixels.

    [[nodiscard]] float metresPerPixel() const { return 2.0f * radius / static_cast<float>(side); }
    [[nodiscard]] glm::vec2 toWorld(glm::vec2 pixel) const {
        return centre + (pixel * metresPerPixel() - radius) * glm::vec2(1.0f, -1.0f);
    }
    [[nodiscard]] glm::vec2 toPixel(glm::vec2 world) const {
        return ((world - centre) * glm::vec2(1.0f, -1.0f) + radius) / metresPerPixel();
    }
};

namespace inks {
inline constexpr glm::vec4 water{0.1f, 0.72f, 0.68f, 1.0f};
inline constexpr glm::vec4 interior{0.97f, 0.96f, 0.93f, 1.0f};
inline constexpr glm::vec4 missionArea{1.0f, 0.45f, 0.8f, 1.0f};
inline constexpr glm::vec4 dark{0.05f, 0.055f, 0.07f, 1.0f};

[[nodiscard]] glm::vec4 of(Verdict verdict);
}  // namespace inks

/// "seen", "hidden by fog" and so on.
[[nodiscard]] const char* nameOf(Verdict verdict);

class BaseMap {
public:
    /// `side` pixels each way, for what lies within `radius` metres of the target.
    BaseMap(const scene::Scene& scene, const scene::RayCaster& rays, const formats::Mission& mission,
            const Target& target, float radius, int side);

    /// Tinted by a Sight of the same target.
    [[nodiscard]] formats::Image with(const Coverage& coverage) const;
    [[nodiscard]] const MapFrame& frame() const { return frame_; }

private:
    MapFrame frame_;
    std::vector<float> relief_;  ///< Multiplies the tint; 1 on level terrain.
    formats::Image marks_;       ///< Lies over it.
};

}  // namespace analysis
