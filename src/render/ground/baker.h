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

    /// The texture coordinates of a place in the patch, from 0 to 1 each way.
    [[nodiscard]] static glm::vec2 uvOf(const Patch& patch, glm::vec2 share);

private:
    using Line = std::array<float, side>;
    /// One repeat of a material, each row repeated to the full width.
    using Pattern = std::vector<std::array<std::array<uint8_t, side>, 3>>;

    [[nodiscard]] static Pattern patternOf(const formats::Image& image);
    [[nodiscard]] bool uses(const Patch& patch, const scene::GroundMaterial& material) const;
    void addLamps(std::span<const scene::PointLight> lamps, const Line& gridX, float gridY, glm::ivec2 corner,
                  std::array<Line, 3>& light) const;

    const scene::Terrain& terrain_;
    std::vector<std::array<Pattern, Patch::levels>> patterns_;
};

}  // namespace render
