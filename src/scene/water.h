// A WaterBlock: a level sheet of square patches, which the depth test cuts to the shore.
#pragma once

#include <vector>

#include "formats/script/mis.h"
#include "scene/terrain.h"

namespace scene {

enum class Liquid { Water, Lava, Quicksand };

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

    [[nodiscard]] float patchSize() const { return static_cast<float>(patchSquares) * squareSize; }
    [[nodiscard]] glm::vec2 size() const { return glm::vec2(patches) * patchSize(); }
    /// Whether a drawn patch, of the block or of a repeat, lies there.
    [[nodiscard]] bool covers(glm::vec2 point) const;
    /// Metres above `surface`.
    [[nodiscard]] float waveAt(glm::vec2 point, double seconds) const;
};

/// All but the textures, with every patch wet.
[[nodiscard]] Water readWater(const formats::Object& object);

/// Dries the patches that lie wholly under the terrain.
void fitToTerrain(Water& water, const Terrain& terrain);

}  // namespace scene
