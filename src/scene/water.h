// A WaterBlock: a level sheet of square patches, which the depth test cuts to the shore.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "formats/script/mis.h"
#include "scene/terrain.h"

namespace scene {

enum class Liquid { Water, Lava, Quicksand };

/// What all of Torque's water has, and that of Tribes 2 does not.
struct TorqueWater {
    float parallax = 0.5f;         ///< How fast the second layer flows, as a share of the first's speed.
    float distortionSpeed = 2.0f;  ///< Radians a second.
    TextureId envMapUnder = noTexture;
};

/// Torque's `UseDepthMask`, and the layers that come with it.
struct DepthMask {
    float minAlpha = 0.03f;
    float maxAlpha = 1.0f;
    float shoreDepth = 20.0f;  ///< Metres. The opacity reaches its maximum at this depth.
    float gradient = 1.0f;     ///< Above 1, the opacity rises sooner.
    bool usesLight = true;     ///< The water is clearer over a bed that is in shadow.
    bool invertsLight = false;

    float surfaceRepeats = 50.0f;  ///< Of the texture, over the whole block.
    float shoreRepeats = 60.0f;
    glm::vec2 flow{0.0f};             ///< Repeats a second.
    float distortionPerMetre = 0.1f;  ///< Radians.
    float distortionRepeats = 0.05f;
    glm::vec4 specularColor{1.0f};
    float specularPower = 6.0f;
    TextureId shoreTexture = noTexture;
    TextureId specularTexture = noTexture;

    // These two come from makeDepthMasks.
    TextureId surfaceOpacity = noTexture;
    TextureId shoreOpacity = noTexture;
};

struct Water {
    static constexpr float squareSize = 8.0f;  ///< Metres, whatever the terrain's.
    static constexpr float period = 2048.0f;

    glm::vec2 corner{0.0f};
    glm::ivec2 patches{1};
    int patchSquares = 4;
    std::vector<bool> wet{true};  ///< Row by row: which patches are drawn.
    float surface = 0.0f;
    float waveMagnitude = 1.0f;
    float opacity = 0.75f;
    float envMapIntensity = 1.0f;
    Liquid liquid = Liquid::Water;
    bool repeats = true;
    bool removeWetEdges = true;
    bool fullReflect = false;  ///< The mission asks for a mirror.
    TextureId texture = noTexture;
    TextureId envMap = noTexture;
    std::array<TextureId, 2> submergeTextures{noTexture, noTexture};  ///< What a camera inside lava sees.
    std::optional<TorqueWater> torque{};
    std::optional<DepthMask> depthMask{};  ///< Only Torque's water can have one. It then ignores `opacity`.

    [[nodiscard]] float patchSize() const { return static_cast<float>(patchSquares) * squareSize; }
    [[nodiscard]] glm::vec2 size() const { return glm::vec2(patches) * patchSize(); }
    /// Whether a drawn patch, of the block or of a repeat, lies there.
    [[nodiscard]] bool covers(glm::vec2 point) const;
    /// Metres above `surface`.
    [[nodiscard]] float waveAt(glm::vec2 point, double seconds) const;
    [[nodiscard]] bool submerges(glm::vec3 point, double seconds) const {
        return covers(point) && point.z < surface + waveAt(point, seconds);
    }
    /// A slow wave, from -1 to 1 each way, which moves the environment map and the blend of the layers.
    [[nodiscard]] glm::vec2 swellAt(glm::vec2 point, double seconds) const;
    /// The repeats by which the textures of water with a depth mask are pushed aside.
    [[nodiscard]] glm::vec2 wobbleAt(glm::vec2 point, double seconds) const;
};

/// All but the textures, with every patch wet.
[[nodiscard]] Water readWater(const formats::Object& object, formats::Engine engine);

/// Dries the patches that lie wholly under the terrain.
void fitToTerrain(Water& water, const Terrain& terrain);

}  // namespace scene
