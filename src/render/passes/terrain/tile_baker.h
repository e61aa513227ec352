// Texture splatting, done ahead of time. It blends a patch's materials by their weights and multiplies in its light, as
// the game did, so that a pixel of terrain costs one texture fetch however many materials meet there.
#pragma once

#include "render/passes/terrain/patch.h"
#include "scene/scene.h"

namespace render {

/// A tile and its mipmaps.
using TileImage = std::array<formats::Image, 9>;

class TileBaker {
public:
    static constexpr int side = 256;  ///< Texels.

    /// `scene` must have a terrain, and outlive this.
    explicit TileBaker(const scene::Scene& scene);

    /// `pointLights` are those that reach the patch. Several threads may call this at once.
    void bake(const Patch& patch, std::span<const scene::PointLight> pointLights, TileImage& image) const;

    /// What the engine makes of a channel (0 to 255) under a light (0 to 1), on average: we leave out its banding.
    /// It reads the light's 5 bits as 6, where 63 is full, which loses half a step. It then drops the 3 lowest bits of
    /// the product, which loses 3.5 levels.
    [[nodiscard]] static constexpr float litChannel(float channel, float light) {
        const float lit = channel * (light * 62.0f - 0.5f) / 63.0f;
        return (lit - 3.5f) / 8.0f * (255.0f / 31.0f);
    }

private:
    /// One value for each texel of a row. Channels are kept apart, so that the loops over a row vectorise.
    using Row = std::array<float, side>;
    /// One repeat of a material, with each row repeated to a tile's width.
    using Pattern = std::vector<std::array<std::array<uint8_t, side>, 3>>;

    class RowSampler;

    [[nodiscard]] static Pattern patternOf(const formats::Image& image);
    [[nodiscard]] static bool uses(const Patch& patch, const scene::TerrainMaterial& material);
    static void writeRow(const std::array<Row, 3>& color, const std::array<Row, 3>& light, const Row& weight,
                         formats::Pixel* out);
    void addPointLights(std::span<const scene::PointLight> pointLights, const Row& gridX, float gridY,
                        glm::ivec2 corner, std::array<Row, 3>& light) const;

    const scene::Terrain& terrain_;
    std::vector<std::array<Pattern, Patch::levels>> patterns_;  ///< For each material, at each level's scale.
};

}  // namespace render
