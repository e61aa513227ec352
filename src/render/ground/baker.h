// Blends a patch's materials and light into one picture, as the game did, so that a pixel of ground costs one fetch
// however many materials meet there.
#pragma once

#include "render/ground/bounds.h"
#include "scene/scene.h"

namespace render {

/// A patch's picture and its mipmaps.
using GroundPicture = std::array<formats::Image, 9>;

class GroundBaker {
public:
    static constexpr int side = 256;

    /// `scene` must have a terrain, and outlive this.
    explicit GroundBaker(const scene::Scene& scene);

    /// Safe on several threads. `lamps` are those that reach the patch.
    void bake(const Patch& patch, std::span<const scene::PointLight> lamps, GroundPicture& picture) const;

    /// What the engine makes of a channel (0 to 255) under a light (0 to 1), on average: we leave out its banding.
    /// It takes the light's 5 bits for 6, where 63 is full, and cuts the product to 5 bits. Each cut loses half a step.
    [[nodiscard]] static constexpr float shown(float channel, float light) {
        const float lit = channel * (light * 62.0f - 0.5f) / 63.0f;
        return (lit / 8.0f - 0.5f) * (255.0f / 31.0f);
    }

private:
    using Line = std::array<float, side>;
    /// One repeat of a material, each row repeated to the full width.
    using Pattern = std::vector<std::array<std::array<uint8_t, side>, 3>>;

    [[nodiscard]] static Pattern patternOf(const formats::Image& image);
    [[nodiscard]] bool uses(const Patch& patch, const scene::TerrainMaterial& material) const;
    void addLamps(std::span<const scene::PointLight> lamps, const Line& gridX, float gridY, glm::ivec2 corner,
                  std::array<Line, 3>& light) const;

    const scene::Terrain& terrain_;
    std::vector<std::array<Pattern, Patch::levels>> patterns_;
};

}  // namespace render
