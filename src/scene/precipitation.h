// Tribes 2's rain and snow: a Precipitation object, with its datablock.
#pragma once

#include <glm/glm.hpp>
#include <optional>
#include <vector>

#include "base/interval.h"
#include "formats/script/datablocks.h"
#include "formats/script/mis.h"
#include "scene/textures.h"

namespace scene {

struct Precipitation {
    enum class Kind { Rain, Snow };

    static constexpr int maxDrops = 2000;
    static constexpr int sheetCells = 4;  ///< Its texture holds so many pictures of a drop, each way.

    Kind kind = Kind::Rain;
    int drops = maxDrops;
    float radius = 80.0f;                  ///< Metres. The drops fall in a box that reaches so far from the camera.
    float halfHeight = 53.0f;              ///< Of that box, in metres.
    base::Interval speeds{37.5f, 120.0f};  ///< Metres a second.
    float windDrift = 0.25f;               ///< Metres sideways for each metre of fall, if the Sky's wind affects it.
    glm::vec2 halfSize{0.2f, 0.45f};       ///< Of a drop, in metres across and up.
    std::vector<glm::vec3> colors{glm::vec3(0.6f)};  ///< There is at least one.
    TextureId texture = noTexture;

    /// Later versions of Torque have another class of the same name, which fogdemo does not draw.
    [[nodiscard]] static bool isOfLaterClass(const formats::Object& object) {
        return object.find("numDrops") != nullptr || object.find("boxWidth") != nullptr;
    }
    /// No drop is farther than this from the camera, in metres.
    [[nodiscard]] float reach() const { return glm::length(glm::vec3(radius, radius, halfHeight)); }
};

/// Reads all but the texture. It returns nothing for sand, which fogdemo does not draw.
[[nodiscard]] std::optional<Precipitation> readPrecipitation(const formats::Object& object,
                                                             const formats::Datablock& block);

}  // namespace scene
